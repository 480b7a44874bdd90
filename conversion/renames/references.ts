// Finds every string in the repository that a rename makes wrong. Rewrites it where that is certain, and reports the rest.
import { dirname } from 'node:path';
import { ConversionError } from '../../core/errors';
import { compareFindings, type Finding } from '../../core/findings';
import { displayPath, isJavaScriptPath } from '../../disk/paths';
import { likelySpecifiersIn, resolveAll } from '../../project/imports';
import { markerOf } from '../../project/marker';
import type { Mention } from '../../project/mentions/mention';
import { formatOf, repositoryOf } from '../../project/mentions/repository';
import { isFixture } from '../../project/mentions/roles';
import type { Project } from '../../project/project';
import { isGeneratedCode } from '../../project/generated';
import { skipped, type Attempt } from '../converter';
import { isConverted, isRenamed, type Task } from '../plan';
import { isLeftToNode } from './entries';
import { findingOf, needsBuild, NOT_READ, notUpdated, positionIn } from './findings';
import { asPath, judgePath, judgeSpecifier } from './names';
import { judgePattern } from './patterns';
import { Renames } from './renames';
import { isSuspect, MAX_SEARCHED_LENGTH } from './suspects';
import type { Search, Verdict } from './verdict';

export interface ReferenceOptions {
  /** What becomes of the files that are not converted: edited, only reported on, or not even searched. */
  others: 'edit' | 'report' | 'ignore';
  /** The path that each output will have in the project, by the path of its original. */
  outputs: ReadonlyMap<string, string>;
  /** Whether a Flow file stays as it is for good. */
  stays(path: string): boolean;
  cwd: string;
}

export interface References {
  /** With the mentions in their code rewritten, and an entry for each other file that has findings. */
  attempts: Attempt[];
  /** The edits to other files. They come first, so that a killed run has none left to find again. */
  tasks: Task[];
  /** The new text of each of those. */
  edited: Map<string, string>;
}

interface Review {
  text: string;
  findings: Finding[];
  /** The renames that the edits are for. */
  files: string[];
}

function judge(search: Search, mention: Mention): Verdict | undefined {
  const single = mention.kind === 'line' ? (asPath(search, mention) ?? mention) : mention;
  if (single.kind === 'specifier') return judgeSpecifier(search, single);
  return single.kind === 'path' ? judgePath(search, single) : judgePattern(search, single);
}

/** `original` is the text that the findings' places refer to. */
function review(search: Search, original: string, mayEdit: boolean, cwd: string): Review {
  const { path, text, renames } = search;
  const { project } = renames.repository;
  const result: Review = { text: '', findings: [], files: [] };
  let end = 0;
  const verdicts = search.mentions.flatMap((mention) => judge(search, mention) ?? []);
  for (const verdict of verdicts.sort((a, b) => a.mention.range[0] - b.mention.range[0])) {
    const { mention, file, replacement, doubt } = verdict;
    const written = text.slice(...mention.range);
    const names = [displayPath(file, cwd), renames.outputs.get(file) ?? file] as const;
    if (mention.range[0] < end) continue;
    if (!mayEdit || doubt !== undefined || replacement === undefined || replacement === written) {
      const known = replacement === written ? { ...verdict, replacement: undefined } : verdict;
      result.findings.push(findingOf(known, written, names, positionIn(original, text, mention.range)));
      continue;
    }
    result.text += text.slice(end, mention.range[0]) + replacement;
    result.files.push(file);
    end = mention.range[1];
    if (renames.outputs.has(file) && isLeftToNode(project, path, verdict))
      result.findings.push(needsBuild(names[0], positionIn(original, text, mention.range)));
  }
  return { ...result, text: result.text + text.slice(end) };
}

class Searcher {
  constructor(
    private readonly renames: Renames,
    private readonly options: ReferenceOptions,
  ) {}

  #importsRenamed(path: string, text: string): boolean {
    const specifiers = likelySpecifiersIn(text).filter(isJavaScriptPath);
    return resolveAll(this.renames.repository.project, specifiers, path).some((module) =>
      this.renames.outputs.has(module),
    );
  }

  /** `original` is given for the output of a conversion, whose plain imports are right already. */
  search(path: string, text: string, original?: string): Review | undefined {
    const { renames, options } = this;
    const { repository } = renames;
    const format = formatOf(path, text);
    if (!format || (format === 'code' && markerOf(text))) return undefined;
    const keepsExtensions =
      format === 'code' &&
      /\.js['"]/.test(text) &&
      repository.project.settingsOf(path).keepSpecifierExtensions;
    if (!isSuspect(renames, path, text, format, keepsExtensions)) return undefined;
    const isData =
      original === undefined &&
      (text.length > MAX_SEARCHED_LENGTH ||
        isGeneratedCode(text) ||
        isFixture(path, repository.topOf(dirname(path))));
    if (isData && !(format === 'code' && this.#importsRenamed(path, text))) return undefined;
    const found = repository.mentionsIn(path, text);
    if (found instanceof ConversionError)
      return this.#importsRenamed(path, text)
        ? { text, findings: [notUpdated(found)], files: [] }
        : undefined;
    const mentions = isData ? found.filter(({ kind }) => kind === 'specifier') : found;
    const mayEdit = original !== undefined || options.others === 'edit';
    return review(
      { path, text, mentions, renames, stays: options.stays },
      original ?? text,
      mayEdit,
      options.cwd,
    );
  }
}

const withFindings = (attempt: Attempt, findings: readonly Finding[]): Attempt =>
  attempt.status === 'failed'
    ? attempt
    : { ...attempt, findings: [...attempt.findings, ...findings].sort(compareFindings) };

export function planReferences(
  project: Project,
  attempts: readonly Attempt[],
  options: ReferenceOptions,
): References {
  const [tasks, edited] = [[] as Task[], new Map<string, string>()];
  const converted = attempts.filter(isConverted);
  const outputs = new Map(
    converted.filter(isRenamed).map(({ path, output }) => [path, options.outputs.get(path) ?? output]),
  );
  if (outputs.size === 0) return { attempts: [...attempts], tasks, edited };
  const repository = repositoryOf(project);
  const renames = new Renames(repository, outputs);
  const byPath = new Map(attempts.map((attempt) => [attempt.path, attempt]));

  const inOutputs = new Searcher(renames.withEarlier(), options);
  for (const attempt of converted) {
    const found = inOutputs.search(
      outputs.get(attempt.path) ?? attempt.path,
      attempt.code,
      attempt.file.text,
    );
    if (found) byPath.set(attempt.path, withFindings({ ...attempt, code: found.text }, found.findings));
  }

  const inOthers = new Searcher(renames, options);
  const written = new Set([...converted.map(({ path }) => path), ...outputs.values()]);
  for (const path of options.others === 'ignore'
    ? []
    : repository.files.filter((each) => !written.has(each))) {
    const text = repository.textOf(path);
    const isUnreadable = text === '' && isJavaScriptPath(path) && project.dialectOf(path) === 'unreadable';
    const found = isUnreadable ? { text, findings: [NOT_READ], files: [] } : inOthers.search(path, text);
    if (!found) continue;
    if (found.files.length > 0) {
      const changes = [{ kind: 'replace', file: project.sources.read(path), text: found.text } as const];
      tasks.push({ path, changes, blocks: found.files.filter((file) => outputs.has(file)) });
      edited.set(path, found.text);
    }
    if (found.findings.length === 0) continue;
    byPath.set(
      path,
      withFindings(
        byPath.get(path) ?? { path, ...skipped('It is not converted, and may name files that are') },
        found.findings,
      ),
    );
  }
  return { attempts: [...byPath.values()], tasks, edited };
}
