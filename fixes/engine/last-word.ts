// The project's own compiler decides which errors there are in the end, and so where suppressions go.
import { version as NATIVE_VERSION } from 'typescript-native';
import type { Compiler } from '../../core/outcome';
import type { Controls } from '../../core/progress';
import { NATIVE_MAJOR } from '../compiler/config';
import { describeAll, type CompilerDiagnostic } from '../compiler/diagnostics';
import { olderArbiter } from '../compiler/older';
import { clientAt, nativeArbiter, type Arbiter } from '../compiler/verdict';
import { editComments, suppressAhead } from './comments';
import type { FileState, ProjectState } from './state';

export interface LastWordOptions extends Controls {
  /** The project's version of TypeScript. */
  version?: string | undefined;
  /** The folder of the project's `typescript` package, if it is installed and may be executed. */
  installedAt?: string | undefined;
  /** Put `@ts-expect-error` on the errors that remain. */
  suppress?: boolean | undefined;
}

export interface LastWord {
  /** The compiler's complaints that no repair or comment can remove, such as those about the configuration. */
  projectErrors: string[];
  /** The one that had the last word. */
  compiler: Compiler;
}

/** The installed compiler, unless the bundled one has to do for it: 7.0 has no stable interface. */
function compilerOf({ version, installedAt }: LastWordOptions): Compiler {
  if (version && installedAt && !version.startsWith('7.0.')) return { version, isInstalled: true };
  return { version: NATIVE_VERSION, isInstalled: false, ...(version && { standsInFor: version }) };
}

/** Undefined where the program that judged the repairs can say all that there is to say. */
function arbiterFor(project: ProjectState, options: LastWordOptions): Arbiter | undefined {
  const { version } = compilerOf(options);
  const directory = version === NATIVE_VERSION ? undefined : options.installedAt;
  const { compilation } = project;
  const { major, references } = compilation.config;
  const files = [...project.files.values()];
  const own = files.map(({ path }) => path);
  if (!directory || major >= NATIVE_MAJOR) {
    const canBuild =
      major >= NATIVE_MAJOR &&
      references.length === 0 &&
      own.length > 0 &&
      compilation.projectErrors(own).length === 0;
    if (!directory && !canBuild) return undefined;
    return nativeArbiter(clientAt(directory), compilation, own, canBuild);
  }
  const roots = compilation.view.program.getRootFileNames();
  const length = files.reduce((sum, { original }) => sum + original.length, 0);
  return olderArbiter(
    { directory, version, tsconfig: compilation.config.path, roots, own, length },
    compilation,
    options,
  );
}

/** `outdated` are the files that have changed since their last check. */
export async function giveLastWord(
  project: ProjectState,
  outdated: ReadonlySet<FileState>,
  options: LastWordOptions,
): Promise<LastWord> {
  const { suppress = false } = options;
  const compiler = compilerOf(options);
  const { compilation, files } = project;
  const describe = (errors: readonly CompilerDiagnostic[]): string[] =>
    describeAll(
      errors.filter(({ path }) => !files.get(path)?.failure && (files.get(path)?.isInScope ?? true)),
      files,
      compilation.read,
    );

  const arbiter = arbiterFor(project, options);
  if (!arbiter) {
    await project.check('Checking the formatted files', outdated);
    await editComments(
      project,
      suppress,
      async (wanted) => void (await project.check('Checking the suppressions', wanted)),
    );
    return { projectErrors: describe(compilation.projectErrors([...files.keys()])), compiler };
  }

  let projectErrors: CompilerDiagnostic[] = [];
  const check = async (): Promise<void> => {
    for (const file of project.editable) file.verifyAhead();
    // Two programs at once could be too much for the memory.
    project.closeProgram();
    await project.pace.pause({
      phase: `Checking with TypeScript ${compiler.version}`,
      done: 0,
      total: files.size,
    });
    const verdict = await arbiter.check();
    project.record([...files.values()], verdict.errors);
    projectErrors = verdict.projectErrors;
  };
  try {
    if (suppress && compilation.config.major >= NATIVE_MAJOR) {
      await project.check('Checking the formatted files', outdated);
      await suppressAhead(project, check);
    } else await check();
    await editComments(project, suppress, check);
  } finally {
    await arbiter.close();
  }
  return { projectErrors: describe(projectErrors), compiler };
}
