// The text of the `.js.flow` of a TypeScript module, as that is now.
import { ConversionError } from '../../../core/errors';
import { createFinding, type Finding } from '../../../core/findings';
import { parseSource, type Source } from '../../../core/source';
import { familyOf, stemOf } from '../../../disk/paths';
import type { TextFile } from '../../../disk/read';
import { DIVIDER } from '../../../project/marker';
import type { Project } from '../../../project/project';
import { FINDINGS } from '../findings';
import type { TypeScriptDeclarations, Unit } from '../typescript-declarations';
import type { Surroundings } from './context';
import { merge } from './merge';
import { originalsIn } from './original';
import { printPieces, type Pieces } from './pieces';
import { surroundingsOf } from './surroundings';
import { translate } from './translate';

/** What each lint would find in a translation. */
const LINTS: Record<string, RegExp> = {
  'unclear-type': /\b(any|Object)\b/,
  'unsafe-getters-setters': /\b[gs]et \S+\(/,
  'nonstrict-import': /^import /m,
  'untyped-import': /^import /m,
  'untyped-type-import': /^import type /m,
};

/** Undefined in place of the error of a text that a person or a tool has broken. */
function ifReadable<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ConversionError) return undefined;
    throw error;
  }
}

export class Renewal {
  /** What the compiler will be asked to declare. */
  readonly units: Unit[];
  readonly #isLibdef: boolean;
  readonly #previous: Source | undefined;
  readonly #surroundings: Surroundings;
  /** The old file as TypeScript, beside the module. */
  readonly #converted: Unit | undefined;

  /** Throws if the module cannot be read. */
  constructor(
    private readonly project: Project,
    private readonly compiler: TypeScriptDeclarations,
    private readonly module: string,
    private readonly existing: TextFile | undefined,
  ) {
    this.#isLibdef = project.isLibdef(module);
    this.#previous = existing && ifReadable(() => parseSource(existing.text, existing.path));
    this.#surroundings = surroundingsOf(project, module, this.#previous);
    this.#converted = existing && this.#previous && ifReadable(() => this.#convert(existing));
    this.units = [compiler.unitOf(module), ...(this.#converted ? [this.#converted] : [])];
  }

  #convert({ path, text }: TextFile): Unit {
    // A `.js.flow` may have bodies, from which types are inferred.
    const unit = this.compiler.convert(this.#isLibdef ? path : (familyOf(path).javaScript[0] ?? path), text);
    return { ...unit, path: `${stemOf(unit.path)}.previous${unit.path.slice(stemOf(unit.path).length)}` };
  }

  #translate(unit: Unit): Pieces {
    return translate(this.compiler.of(unit), this.#surroundings, this.#isLibdef);
  }

  #findingsOf(pieces: Pieces): Finding[] {
    const source = this.project.sources.load(this.module);
    return [...pieces.values()].flatMap(({ name, losses }) => {
      const start = source?.scopes.bindingsOf(source.program).get(name)?.[0]?.id.range[0];
      const position = source && start !== undefined ? source.positionAt(start) : { line: 1, column: 1 };
      return losses.map((loss) =>
        createFinding('not-in-flow', FINDINGS['not-in-flow'], position, { name, loss }),
      );
    });
  }

  #headerOf(translation: string): string {
    const { target } = this.#surroundings;
    // A strict importer may be allowed to import only what is strict.
    const fallback = target.hasLint('nonstrict-import', '@flow strict') ? '@flow strict' : '@flow';
    const pragma = /@flow( strict(-local)?)?\b/.exec(this.existing?.text ?? '')?.[0] ?? fallback;
    const lints = Object.keys(LINTS).filter(
      (lint) => target.hasLint(lint, pragma) && LINTS[lint]?.test(translation),
    );
    const settings = lints.length > 0 ? `// flowlint ${lints.map((lint) => `${lint}:off`).join(', ')}\n` : '';
    return `// ${pragma}\n${settings}\n`;
  }

  /** All but the first line. Throws if the module cannot be declared. */
  render(): { body: string; findings: Finding[] } {
    const current = this.#translate(this.compiler.unitOf(this.module));
    const originals = this.#previous && this.#converted ? originalsIn(this.#previous) : [];
    const previous: Pieces =
      this.#converted && originals.length > 0 ? this.#translate(this.#converted) : new Map();
    const { kept, translated } = merge(originals, previous, current);
    const isUntouched =
      translated.size === 0 &&
      !this.existing?.text.includes(DIVIDER) &&
      [...previous].every(([key, { isRoot }]) => !isRoot || current.has(key));
    if (this.existing && originals.length > 0 && isUntouched)
      return { body: this.existing.text.replace(/^.*\r?\n/, ''), findings: [] };

    const translation = printPieces(translated, this.#isLibdef);
    const sections = [
      kept.map(({ text }) => `${text}\n`).join(''),
      translation && `${DIVIDER}\n${translation}`,
    ];
    return {
      body: this.#headerOf(translation) + sections.filter(Boolean).join('\n'),
      findings: this.#findingsOf(translated),
    };
  }
}
