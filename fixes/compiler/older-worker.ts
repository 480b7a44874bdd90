// A thread in which the project's TypeScript 4, 5 or 6 checks the program. It uses only what all of them have.
import { posix } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type TS from 'typescript';
import type { Progress } from '../../core/progress';
import type { CompilerDiagnostic } from './diagnostics';
import type { Verdict } from './verdict';

export interface OlderSetup {
  /** Of the `typescript` package. */
  directory: string;
  tsconfig: string;
  roots: readonly string[];
  own: readonly string[];
}

/** The files that differ from what the thread has seen; undefined for one that is gone. */
export type OlderRequest = [path: string, text: string | undefined][];
export type OlderReply = { progress: Omit<Progress, 'phase'> } | { verdict: Verdict };

const NO_INPUTS = 18003;
const FILES_PER_REPLY = 50;

const { directory, tsconfig, roots, own } = workerData as OlderSetup;
const ts = require(directory) as typeof TS;
const texts = new Map<string, string | undefined>();
const sources = new Map<string, TS.SourceFile | undefined>();

const reply = (message: OlderReply): void => parentPort?.postMessage(message);
const readFile = (path: string): string | undefined =>
  texts.has(path) ? texts.get(path) : ts.sys.readFile(path);
const fileExists = (path: string): boolean =>
  texts.has(path) ? texts.get(path) !== undefined : ts.sys.fileExists(path);

const errorsAmong = (diagnostics: readonly TS.Diagnostic[]): CompilerDiagnostic[] =>
  diagnostics
    .filter(({ category, code }) => category === ts.DiagnosticCategory.Error && code !== NO_INPUTS)
    .map(({ file, code, messageText, start = 0, length = 0 }) => ({
      path: file?.fileName ?? '',
      code,
      message: typeof messageText === 'string' ? messageText : messageText.messageText,
      start,
      end: start + length,
    }));

function createProgram(config: TS.ParsedCommandLine): TS.Program {
  const host: TS.CompilerHost &
    Pick<TS.WatchCompilerHost<TS.BuilderProgram>, 'useSourceOfProjectReferenceRedirect'> = {
    ...ts.createCompilerHost(config.options),
    readFile,
    fileExists,
    jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors,
    getCurrentDirectory: () => posix.dirname(tsconfig),
    // The projects that this one refers to need not have been built.
    useSourceOfProjectReferenceRedirect: () => true,
    getSourceFile(path, languageVersion) {
      if (!sources.has(path)) {
        const text = readFile(path);
        sources.set(path, text === undefined ? undefined : ts.createSourceFile(path, text, languageVersion));
      }
      return sources.get(path);
    },
  };
  const { options, projectReferences } = config;
  return ts.createProgram({ rootNames: roots, options, projectReferences, host });
}

function check(): Verdict {
  const refusals: TS.Diagnostic[] = [];
  const onUnRecoverableConfigFileDiagnostic = (error: TS.Diagnostic): void => void refusals.push(error);
  const host = { ...ts.sys, readFile, fileExists, onUnRecoverableConfigFileDiagnostic };
  const config = ts.getParsedCommandLineOfConfigFile(tsconfig, {}, host);
  if (!config) return { errors: [], projectErrors: errorsAmong(refusals) };
  const program = createProgram(config);
  const general = [
    ...ts.getConfigFileParsingDiagnostics(config),
    ...(roots.length > 0 ? [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()] : []),
  ];
  const isOwn = new Set(own);
  const files = program.getSourceFiles();
  const byFile = files.map((file, done): Verdict => {
    if (done % FILES_PER_REPLY === 0) reply({ progress: { done, total: files.length } });
    const unreadable = errorsAmong(program.getSyntacticDiagnostics(file).slice(0, 1));
    if (unreadable.length > 0) return { errors: [], projectErrors: unreadable };
    const errors = errorsAmong(program.getSemanticDiagnostics(file));
    return isOwn.has(file.fileName) ? { errors, projectErrors: [] } : { errors: [], projectErrors: errors };
  });
  const declares = config.options.declaration || config.options.composite;
  return {
    errors: byFile.flatMap(({ errors }) => errors),
    projectErrors: [
      ...errorsAmong(general),
      ...byFile.flatMap(({ projectErrors }) => projectErrors),
      ...errorsAmong(declares ? program.getDeclarationDiagnostics() : []),
    ],
  };
}

parentPort?.on('message', (changes: OlderRequest) => {
  for (const [path, text] of changes) {
    texts.set(path, text);
    sources.delete(path);
  }
  reply({ verdict: check() });
});
