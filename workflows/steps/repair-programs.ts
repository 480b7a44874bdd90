// Repairs files that may belong to several programs: each under the options of its own tsconfig.
import { resolve } from 'node:path';
import { settingsFor } from '../../conversion/settings';
import { Refusal } from '../../core/errors';
import type { Settings } from '../../core/settings';
import { isWithin } from '../../disk/paths';
import type { FixedFile, FixResult } from '../../fixes';
import type { Project } from '../../project/project';
import { asLeftOut, excluding } from './leave-out';
import { isChanged, isDeclarationsPath, loadFixes, runRepairs, type RepairOptions } from './repair';

export interface Scope {
  /** The folder in which a file of declarations may be written. */
  directory: string;
  /** The project's main tsconfig. */
  tsconfig: string;
  /** This run wrote it. */
  isTsconfigNew?: boolean | undefined;
  /** The files that may be changed. */
  own: ReadonlySet<string>;
}

export interface RepairedPrograms {
  results: FixResult[];
  /** Files that may not be changed, with the errors that they have in those programs. */
  failing: FixedFile[];
  /** The new tsconfig, if it has come to exclude some of those. */
  narrowed?: FixedFile | undefined;
  /** Those of the own files that no program held. */
  unchecked: string[];
  /** Why a tsconfig could not be used. */
  refusals: string[];
}

type Options = Omit<RepairOptions, 'tsconfig' | 'mayChange'>;

const ONLY_LOOKING = { repairs: [], suppress: false, format: undefined };

/** Each after those that it refers to, so that it sees their repairs. */
function programsFor(
  { tsconfigs }: Project,
  main: string,
  owners: readonly (string | undefined)[],
): string[] {
  // A file that no `include` names may still be imported.
  const wanted = new Set([...new Set(owners)].flatMap((owner) => owner ?? tsconfigs.withReferences(main)));
  const inOrder = [main, ...[...wanted].sort()].flatMap(tsconfigs.withReferences);
  return [...new Set(inOrder)].filter((tsconfig) => wanted.has(tsconfig));
}

/** The errors of the files that were left alone. Nothing of this run is kept. */
async function failingAmong(others: ReadonlySet<string>, options: RepairOptions): Promise<FixedFile[]> {
  if (others.size === 0) return [];
  const { files } = await runRepairs({
    ...options,
    ...ONLY_LOOKING,
    mayChange: (path) => others.has(path),
  });
  return files.flatMap((file) => {
    const findings = file.findings.filter(({ id }) => id === 'remaining-error');
    const unchanged = { after: file.before ?? file.after, repairs: [], suppressions: 0 };
    return findings.length > 0 ? { ...file, ...unchanged, findings } : [];
  });
}

/** Writes nothing. */
export async function repairPrograms(
  project: Project,
  scope: Scope,
  options: Options,
): Promise<RepairedPrograms> {
  const { directory, own } = scope;
  const [top = directory] = project.options.roots;
  const ownerOf = (path: string): string | undefined =>
    project.tsconfigs.ownerOf(path, top) ?? project.tsconfigs.programOf(scope.tsconfig, path);
  const pending = new Map([...own].map((path) => [path, ownerOf(path)]));
  const overlay = new Map(options.overlay);
  const [results, refusals]: [FixResult[], string[]] = [[], []];
  const leftAlone = new Map<string, string[]>();
  const claimed = new Set<string>();
  const settingsOf = (path: string): Settings => settingsFor(project, resolve(path));

  for (const tsconfig of programsFor(project, scope.tsconfig, [...pending.values()])) {
    const mayChange = (path: string): boolean =>
      pending.has(path)
        ? (pending.get(path) ?? tsconfig) === tsconfig
        : isDeclarationsPath(path) && isWithin(directory, path) && !claimed.has(path);
    try {
      const result = await runRepairs({ ...options, tsconfig, overlay, mayChange, settingsOf });
      const held = result.held.map((path) => resolve(path));
      const checked = held.filter((path) => pending.has(path) && mayChange(path));
      if (checked.length === 0) continue;
      results.push(result);
      for (const path of checked) pending.delete(path);
      for (const path of held.filter(isDeclarationsPath)) claimed.add(path);
      for (const { path, after } of result.files.filter(isChanged)) overlay.set(resolve(path), after);
      const skipsDeclarations = project.tsconfigs.read(tsconfig).config.compilerOptions?.skipLibCheck;
      const others = held.filter(
        (path) => !own.has(path) && !(skipsDeclarations && /\.d\.[cm]?ts$/.test(path)),
      );
      const isHandWritten = (path: string): boolean =>
        !isDeclarationsPath(path) && project.sources.dialectOf(path) === 'typescript';
      leftAlone.set(tsconfig, others.filter(isHandWritten));
    } catch (error) {
      if (!(error instanceof Refusal) || error instanceof loadFixes().CompilerFailure) throw error;
      refusals.push(error.message);
    }
  }

  const failing = new Map<string, FixedFile>();
  let narrowed: FixedFile | undefined;
  for (const [tsconfig, others] of leftAlone) {
    const program = { ...options, tsconfig, overlay };
    let files = await failingAmong(new Set(others), program);
    if (files.length > 0 && scope.isTsconfigNew && tsconfig === scope.tsconfig) {
      // What is imported is checked, whatever `exclude` says.
      const texts = new Map(overlay).set(tsconfig, excluding(project, tsconfig, files, own).after);
      const { held } = await runRepairs({
        ...program,
        ...ONLY_LOOKING,
        overlay: texts,
        dryRun: true,
        mayChange: () => false,
      });
      const gone = files.filter(({ path }) => !held.includes(path));
      if (gone.length > 0) narrowed = excluding(project, tsconfig, gone, own);
      files = files.map((file) => (gone.includes(file) ? asLeftOut(file) : file));
    }
    for (const file of files) failing.set(file.path, file);
  }
  return { results, failing: [...failing.values()], narrowed, unchecked: [...pending.keys()], refusals };
}
