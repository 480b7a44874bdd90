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

export const SETUP: Round = { name: 'setup', message: 'Set the tools up for TypeScript' };
export const FINISH: Round = { name: 'finish', message: "Take out Flow's tooling" };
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
   * The plan of the setup, unless an earlier run has written it. A project that is not installed is installed as it
   * is first, since the versions and the types of its packages decide what it needs. Throws a Refusal.
   */
  async prepare(): Promise<SetupPlan | undefined> {
    const { site, steps, options } = this;
    if (steps.isDone(SETUP.name)) return undefined;
    if (!this.willInstall) return checkedPlanOf(site, options);
    const isFirst =
      steps.isBegun(FIRST_INSTALL) ||
      (!isInstalled(site.manager) && (await checkedPlanOf(site, options)).installLine !== undefined);
    if (isFirst) await this.#install(FIRST_INSTALL);
    return checkedPlanOf(site, options, typesLookupOf(site.manager, options.signal));
  }

  /** Gives the plan as it was written, by this run or an earlier one. */
  async write({ name }: Pick<Round, 'name'>, planned: SetupPlan | undefined): Promise<SetupPlan> {
    const plan = await this.steps.step(name, () => {
      if (!planned) throw new Error(`The journal has lost the result of "${name}"`);
      return this.options.dryRun ? planned : writePlan(planned);
    });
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
  async carryOut(round: Round, planned: SetupPlan | undefined): Promise<SetupPlan> {
    const plan = await this.write(round, planned);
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
