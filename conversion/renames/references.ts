// Finds every string in the repository that a rename makes wrong. Rewrites it where that is certain, and reports the rest.
import { readlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { compareFindings, type Finding } from '../../core/findings';
import { isJavaScriptPath } from '../../disk/paths';
import { repositoryOf } from '../../project/mentions/repository';
import type { Project } from '../../project/project';
import { skipped, type Attempt } from '../converter';
import { isConverted, isRenamed, type Task } from '../plan';
import { brokenLink, NOT_READ } from './findings';
import { Renames } from './renames';
import { Searcher, type SearchOptions } from './searcher';

export interface ReferenceOptions extends SearchOptions {
  /** The path that each output will have in the project, by the path of its original. */
  outputs: ReadonlyMap<string, string>;
}

export interface References {
  /** With the mentions in their code rewritten, and an entry for each other file that has findings. */
  attempts: Attempt[];
  /** The edits to other files. They come first, so that a killed run has none left to find again. */
  tasks: Task[];
  /** The new text of each of those. */
  edited: Map<string, string>;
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

  if (options.others === 'ignore') return { attempts: [...byPath.values()], tasks, edited };

  const report = (path: string, findings: readonly Finding[]): void => {
    const known = byPath.get(path) ?? {
      path,
      ...skipped('It is not converted, and may name files that are'),
    };
    if (findings.length > 0) byPath.set(path, withFindings(known, findings));
  };
  const inOthers = new Searcher(renames, options);
  const written = new Set([...converted.map(({ path }) => path), ...outputs.values()]);
  for (const path of repository.files.filter((each) => !written.has(each))) {
    const text = repository.textOf(path);
    if (text === '' && isJavaScriptPath(path) && project.dialectOf(path) === 'unreadable')
      report(path, [NOT_READ]);
    const found = inOthers.search(path, text);
    if (found) report(path, found.findings);
    if (!found?.files.length) continue;
    const changes = [{ kind: 'replace', file: project.sources.read(path), text: found.text } as const];
    tasks.push({ path, changes, blocks: found.files.filter((file) => outputs.has(file)) });
    edited.set(path, found.text);
  }
  for (const link of repository.links) {
    const target = readlinkSync(link);
    const output = outputs.get(resolve(dirname(link), target));
    if (output !== undefined) report(link, [brokenLink(target, output)]);
  }
  return { attempts: [...byPath.values()], tasks, edited };
}
