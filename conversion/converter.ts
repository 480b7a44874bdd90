// Converts the project's files in memory, one at a time. It runs in the main thread or in a worker.
import { convertParsed, parseFor, type Conversion, type PipelineOptions } from '../core/convert';
import { withExtension } from '../core/extension';
import type { Finding } from '../core/findings';
import type { Settings } from '../core/settings';
import { failureOf, type Failure } from './failure';
import { isDownloaded, isPlatformDefinition, typesPackageFor } from '../project/libdefs';
import { modulesFor } from '../project/modules';
import { countLines, type TextFile } from '../disk/read';
import { selectTransforms, type Selection } from './select-transforms';
import { settingsFor } from './settings';
import type { Project } from '../project/project';

export interface ConverterOptions extends Selection {
  /** Format the output with Prettier. */
  prettier?: boolean;
  /** Execute nothing of the project's, such as a Prettier configuration that is code. */
  dryRun?: boolean;
  /** Takes the place of what the project's configuration says. */
  settings?: Partial<Settings>;
}

export interface Converted {
  status: 'converted';
  file: TextFile;
  /** The same as the file's own path if a partial conversion left Flow in it. */
  output: string;
  code: string;
  findings: Finding[];
  exactObjects: number;
}

export interface Skipped {
  status: 'skipped';
  reason: string;
  findings: Finding[];
}

/** What can be done with a file. Plain data, so that it can cross from a worker. */
export type Attempt = (Converted | Skipped | Failure) & { path: string; lines?: number };

export const skipped = (reason: string, ...findings: Finding[]): Skipped => ({
  status: 'skipped',
  reason,
  findings,
});

function adviceOnDownloaded(path: string): Finding {
  return {
    id: 'downloaded-libdef',
    severity: 'info',
    line: 1,
    column: 1,
    message: 'TypeScript gets the types of packages from the packages themselves, or from `@types`.',
    hint: `Install \`${typesPackageFor(path)}\` unless the package has its own types. Delete this file when no Flow is left.`,
  };
}

export class Converter {
  readonly #selected: ReturnType<typeof selectTransforms>;

  constructor(
    private readonly project: Project,
    private readonly options: ConverterOptions = {},
    private readonly verify?: PipelineOptions['verify'],
  ) {
    this.#selected = selectTransforms(options);
  }

  /** Converts the file at `path`, or `text` as if it were there. Throws a ConversionError or a FileError. */
  convert(path: string, text?: string): Conversion {
    const { project } = this;
    const { transforms } = this.#selected;
    const mayShareParse =
      text === undefined && transforms.some(({ definition }) => definition.readsCommentTypes);
    const source = mayShareParse
      ? project.sources.parse(path)
      : parseFor(text ?? project.sources.read(path).text, path, transforms);
    return convertParsed(source, {
      ...this.#selected,
      settings: { ...settingsFor(project, path), ...this.options.settings },
      modules: modulesFor(project, path),
      isLibdef: project.isLibdef(path),
      verify: this.#selected.isPartial ? undefined : this.verify,
    });
  }

  #reasonToSkip({ path, text }: TextFile): Skipped | undefined {
    if (isPlatformDefinition(path, text))
      return skipped(
        "It is a copy of Flow's definitions of the DOM or Node, for which TypeScript has its own",
      );
    if (isDownloaded(path, text)) return skipped('It was downloaded by flow-typed', adviceOnDownloaded(path));
    const dialect = this.project.dialectOf(path);
    if (dialect === 'generated') return skipped('It was generated for the boundary with TypeScript');
    if (dialect === 'noflow') return skipped('It is marked @noflow (--all converts it)');
    return dialect === 'flow' ? undefined : skipped('It has no Flow pragma or syntax (--all converts it)');
  }

  async #attempt(file: TextFile): Promise<Converted | Skipped> {
    const skip = this.#reasonToSkip(file);
    if (skip) return skip;
    const { code, extension, findings, exactObjects } = this.convert(file.path);
    if (!extension && code === file.text) return skipped('The chosen transforms change nothing in it');
    const output = extension ? withExtension(file.path, extension) : file.path;
    const converted: Converted = { status: 'converted', file, output, code, findings, exactObjects };
    if (!extension || !this.options.prettier) return converted;
    const { formatWithPrettier } = require('../toolchain/prettier') as typeof import('../toolchain/prettier');
    const formatted = await formatWithPrettier(code, output, { dryRun: this.options.dryRun });
    return { ...converted, code: formatted.code, findings: [...formatted.findings, ...findings] };
  }

  /** Never throws: a file that fails is one result among the others. */
  async attempt(path: string): Promise<Attempt> {
    let lines: number | undefined;
    try {
      const file = this.project.sources.read(path);
      lines = countLines(file.text);
      return { path, lines, ...(await this.#attempt(file)) };
    } catch (error) {
      return { path, lines, ...failureOf(error) };
    } finally {
      this.project.sources.release();
    }
  }
}
