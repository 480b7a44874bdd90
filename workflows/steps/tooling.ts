// The steps that `setup` and `migrate` share, each under the journal: edits, installs and commits.
import { basename } from 'node:path';
import { Committer } from '../../conversion/commit';
import { ignoredOutputFinding } from '../../conversion/ignored-outputs';
import type { FileResult } from '../../core/outcome';
import { filesOf, unfinished } from '../../core/unfinished';
import { Listings } from '../../disk/read';
import { Walker } from '../../disk/walk';
import { filesOfInstall, install, isInstalled, typesLookupOf } from '../../toolchain/package-manager';
import type { SetupPlan, Site } from '../../toolchain/plan';
import type { Steps } from '../journal/journal';
import { checkedPlanOf, filesOfPlan, writePlan, type SetupOptions } from './apply-setup';

/** A round of edits to the tools. */
interface Round {
  name: string;
  message: string;
}

type Planner = () => SetupPlan | Promise<SetupPlan>;

export const SETUP: Round = { name: 'setup', message: 'Set the tools up for TypeScript' };
export const FINISH: Round = { name: 'finish', message: "Take out Flow's tooling" };
export const LINT: Round = { name: 'lint', message: 'Switch off the lint rules that converted files fail' };
const FIRST_INSTALL = 'install first';

export class Tooling {
  readonly willInstall: boolean;
  /** What the report is to say if the run breaks off. */
  files: FileResult[] = [];
  readonly #committer: Committer | undefined;

  /** Throws a Refusal if `commit` is asked for and cannot be done. */
  constructor(
    readonly site: Site,
    readonly steps: Steps,
    private readonly options: SetupOptions,
  ) {
    this.willInstall = options.install === true && !options.dryRun;
    this.#committer = options.commit && !options.dryRun ? new Committer([site.directory]) : undefined;
  }

  /** Gives an error that follows a change the results so far. */
  async reporting<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw this.steps.hasChanges && !filesOf(error) ? unfinished(error, this.files) : error;
    }
  }

  /**
   * Plans the setup now, so that a Refusal comes early. A project that is not installed is installed as it is first,
   * since the versions and the types of its packages decide what it needs.
   */
  async prepare(): Promise<Planner> {
    const { site, steps, options } = this;
    const planner: Planner = () =>
      checkedPlanOf(
        site,
        options,
        this.willInstall ? typesLookupOf(site.manager, options.signal) : undefined,
      );
    if (steps.isDone(SETUP.name)) return planner;
    const isNeeded = async (): Promise<boolean> =>
      !isInstalled(site.manager) && (await checkedPlanOf(site, options)).installLine !== undefined;
    if (this.willInstall && (steps.isBegun(FIRST_INSTALL) || (await isNeeded())))
      await this.#install(FIRST_INSTALL);
    const plan = await planner();
    return () => plan;
  }

  /** Gives the plan as it was written, by this run or an earlier one. */
  async write({ name }: Pick<Round, 'name'>, planner: Planner): Promise<SetupPlan> {
    const plan = await this.steps.step(name, async () =>
      this.options.dryRun ? planner() : writePlan(await planner()),
    );
    if (this.files.length === 0) this.files = filesOfPlan(plan, this.site.cwd);
    return plan;
  }

  #install(step: string): Promise<void> {
    const { manager } = this.site;
    const { onProgress, signal } = this.options;
    const paths = filesOfInstall(manager);
    const others = paths.filter((path) => basename(path) === 'package.json');
    return this.steps.delegate(
      step,
      { derived: paths.filter((path) => !others.includes(path)), others },
      () => {
        onProgress?.({ phase: 'Installing packages', done: 0, total: 1 });
        return install(manager, signal, step === FIRST_INSTALL || !isInstalled(manager));
      },
    );
  }

  async install({ name }: Round, { installLine }: SetupPlan): Promise<void> {
    const step = `install ${name}`;
    if (this.willInstall && (installLine !== undefined || this.steps.isBegun(step)))
      await this.#install(step);
  }

  async commit(message: string, pathsOf: () => string[]): Promise<void> {
    const committer = this.#committer;
    if (committer)
      await this.steps.step(`commit ${message}`, () => committer.commitFiles(pathsOf(), message));
  }

  async commitConversion(): Promise<void> {
    const committer = this.#committer;
    if (committer) await this.steps.step('commit conversion', () => committer.commitAnnounced());
  }

  /** A lockfile that the project ignores stays out. */
  commitTools({ name, message }: Round, ...otherSteps: string[]): Promise<void> {
    const walker = new Walker(new Listings());
    return this.commit(message, () => [
      ...this.steps.changedBy(name, ...otherSteps),
      ...this.steps.changedBy(FIRST_INSTALL, `install ${name}`).filter((path) => !walker.isGitIgnored(path)),
    ]);
  }

  /** Edits, then the install that they call for, then the commit. */
  async carryOut(round: Round, planner: Planner): Promise<SetupPlan> {
    const plan = await this.write(round, planner);
    await this.install(round, plan);
    await this.commitTools(round);
    return plan;
  }

  /** A finding for each new file that git would pass over. */
  ignoredAmong(paths: readonly string[]): Pick<SetupPlan, 'findings'> {
    const walker = new Walker(new Listings());
    const ignored = this.options.commit ? [] : paths.filter((path) => walker.isGitIgnored(path));
    return { findings: ignored.map((path) => [path, ignoredOutputFinding(path)]) };
  }
}
