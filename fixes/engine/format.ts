// The formatter runs before the suppressions, which must end up on the right lines, and again where they undid its work.
import type { Finding } from '../../core/findings';
import { editsBetween } from './line-edits';
import { findingAt } from './outcome';
import type { FileState, ProjectState } from './state';

export type Formatter = (
  path: string,
  text: string,
  isRepaired: boolean,
) => Promise<{ code: string; findings: Finding[] }>;

/** A directive, the lines that the compiler passes over, and the line that it covers. */
const COVERED_LINE = /@ts-(?:expect-error|ignore).*\r?\n(?:[ \t]*(?:\/\/.*)?\r?\n)*(.*)/g;

const coveredLinesOf = (text: string): string =>
  Array.from(text.matchAll(COVERED_LINE), ([, line = '']) => line.trim()).join('\n');
const withoutLayout = (text: string): string => text.replace(/[\s,()]+/g, '');

/** Whether the compiler's verdict on one text holds for the other too. */
const keepsVerdict = (before: string, after: string): boolean =>
  withoutLayout(before) === withoutLayout(after) && coveredLinesOf(before) === coveredLinesOf(after);

export class Formatting {
  /** The files that the first pass changed. */
  readonly changed = new Set<FileState>();
  /** As the first pass left each file that it could format. */
  readonly #texts = new Map<FileState, string>();

  constructor(
    private readonly project: ProjectState,
    private readonly format: Formatter,
  ) {}

  async beforeSuppressions(): Promise<void> {
    await this.#each(this.project.editable, (file, code) => {
      this.#texts.set(file, code);
      if (code === file.draft.text) return;
      this.project.edit(file, editsBetween(file.draft.text, code), 'format');
      this.changed.add(file);
    });
  }

  /** Nothing is checked after this. It leaves a file that has errors, as their places would shift. */
  async afterSuppressions(): Promise<void> {
    const edited = [...this.#texts]
      .filter(([file, text]) => file.isEditable && file.problems.length === 0 && file.draft.text !== text)
      .map(([file]) => file);
    await this.#each(edited, async (file, code) => {
      const { text } = file.draft;
      if (code === text) return;
      const edits = editsBetween(text, code);
      // A comment in an odd place can move again on each run of Prettier.
      const isSafe = keepsVerdict(text, code) && (await this.#formatted(file, code)).code === code;
      if (isSafe) this.project.edit(file, edits, 'format');
      else file.findings.push(findingAt(file, file.draft.originOf(edits[0]?.start ?? 0), 'layout-kept', {}));
    });
  }

  #formatted(file: FileState, text: string): ReturnType<Formatter> {
    return this.format(file.path, text, file.patches.length > 0);
  }

  #each(
    files: readonly FileState[],
    take: (file: FileState, code: string) => void | Promise<void>,
  ): Promise<void> {
    return this.project.pace.inBatches('Formatting', files, async (batch) => {
      for (const file of batch) {
        const { code, findings } = await this.#formatted(file, file.draft.text);
        file.findings.push(...findings);
        // A formatter that fails gives a finding, and the text as it was.
        if (findings.length === 0) await take(file, code);
      }
    });
  }
}
