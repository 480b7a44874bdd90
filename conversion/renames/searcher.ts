// Searches one file for the strings that a rename makes wrong.
import { dirname } from 'node:path';
import { ConversionError } from '../../core/errors';
import type { Finding } from '../../core/findings';
import { displayPath, isJavaScriptPath } from '../../disk/paths';
import { isGeneratedCode } from '../../project/generated';
import { likelySpecifiersIn, resolveAll } from '../../project/imports';
import { markerOf } from '../../project/marker';
import type { Mention } from '../../project/mentions/mention';
import { formatOf } from '../../project/mentions/repository';
import { isFixture } from '../../project/mentions/roles';
import { isLeftToNode } from './entries';
import { findingOf, needsBuild, notUpdated, positionIn } from './findings';
import { asPath, judgePath, judgeSpecifier } from './names';
import { judgePattern } from './patterns';
import type { Renames } from './renames';
import { isSuspect, MAX_SEARCHED_LENGTH } from './suspects';
import type { Search, Verdict } from './verdict';

export interface SearchOptions {
  /** What becomes of the files that are not converted: edited, only reported on, or not even searched. */
  others: 'edit' | 'report' | 'ignore';
  /** Whether a Flow file stays as it is for good. */
  stays(path: string): boolean;
  cwd: string;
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

export class Searcher {
  constructor(
    private readonly renames: Renames,
    private readonly options: SearchOptions,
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
