// What `status` reads from one file.
import { ConversionError } from '../../core/errors';
import type { Language, Suppressions } from '../../core/status';
import { FileError } from '../errors';
import { importsOf } from '../imports';
import { countLines } from '../read';
import type { Workspace } from '../workspace';

export interface Survey {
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

export function surveyFile(workspace: Workspace, path: string): Survey {
  const survey: Survey = { language: undefined, lines: 0, suppressions: suppressionsIn([]), imports: [] };
  try {
    const { text } = workspace.sources.read(path);
    const dialect = workspace.dialectOf(path);
    survey.language = dialect === 'flow' || dialect === 'typescript' ? dialect : 'javascript';
    if (dialect === 'javascript' && workspace.isLibdef(path)) survey.language = 'flow';
    survey.lines = countLines(text);
    if (survey.language === 'flow') survey.imports = importsOf(workspace, path);
    if (survey.language === 'flow' || MAY_SUPPRESS.test(text))
      survey.suppressions = suppressionsIn(workspace.sources.parse(path).comments);
  } catch (error) {
    if (error instanceof ConversionError) survey.problem = `${error.message} (${error.line}:${error.column})`;
    else if (error instanceof FileError) survey.problem = error.message;
    else throw error;
  }
  return survey;
}
