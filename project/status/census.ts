// What `status` reads from one file.
import { ConversionError } from '../../core/errors';
import type { Language, Suppressions } from '../../core/status';
import { FileError } from '../../disk/errors';
import { importsOf } from '../imports';
import { countLines } from '../../disk/read';
import type { Project } from '../project';

export interface Census {
  /** Undefined for a file that cannot be read. */
  language: Language | undefined;
  lines: number;
  suppressions: Suppressions;
  /** For a Flow file, the absolute paths of the project's modules that it imports. */
  imports: readonly string[];
  problem?: string;
}

/** A directive opens a line of its comment; a mention in a sentence is none. */
const DIRECTIVES: Record<keyof Suppressions, RegExp> = {
  flow: /^[/* \t]*\$(?:Flow(?:FixMe|ExpectedError|Ignore|Issue)|ExpectError)/m,
  typescript: /^[/* \t]*@ts-(?:expect-error|ignore)/m,
  flowshift: /^[/* \t]*@ts-expect-error.*\(flowshift\)/m,
};
const MAY_SUPPRESS = /\$Flow|\$ExpectError|@ts-/;

function suppressionsIn(comments: readonly { value: string }[]): Suppressions {
  const count = (directive: RegExp): number => comments.filter(({ value }) => directive.test(value)).length;
  return {
    flow: count(DIRECTIVES.flow),
    typescript: count(DIRECTIVES.typescript),
    flowshift: count(DIRECTIVES.flowshift),
  };
}

export function censusOf(project: Project, path: string): Census {
  const census: Census = { language: undefined, lines: 0, suppressions: suppressionsIn([]), imports: [] };
  try {
    const { text } = project.sources.read(path);
    const dialect = project.dialectOf(path);
    census.language = dialect === 'flow' || dialect === 'typescript' ? dialect : 'javascript';
    if (dialect === 'javascript' && project.isLibdef(path)) census.language = 'flow';
    census.lines = countLines(text);
    if (census.language === 'flow') census.imports = importsOf(project, path);
    if (census.language === 'flow' || MAY_SUPPRESS.test(text))
      census.suppressions = suppressionsIn(project.sources.parse(path).comments);
  } catch (error) {
    if (error instanceof ConversionError) census.problem = `${error.message} (${error.line}:${error.column})`;
    else if (error instanceof FileError) census.problem = error.message;
    else throw error;
  }
  return census;
}
