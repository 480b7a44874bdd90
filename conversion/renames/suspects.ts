// A quick look at a text, which spares most files a parse. It may say yes in vain.
import { dirname } from 'node:path';
import type { Format } from '../../project/mentions/repository';
import { isConfig, isScript } from '../../project/mentions/roles';
import type { Renames } from './renames';

/** Larger files are bundles and data, in which only imports count. */
export const MAX_SEARCHED_LENGTH = 300_000;
const LOOK_BACK = 200;

const EXTENSION = /\.(?:[cm]?js|js[xm]|es[67]?)\b/g;
const LISTED_EXTENSION = /[{(,|?]jsx?[?,|})$]/;
const COMMENT_LINE = /^\s*(\/\/|\/?\*)/;
const STATIC_IMPORT = /\b(from|import)\s*['"][^'"!]*$/;
/** `'a.js'` and `'/root/a.js'` are made up, unless something near them takes a file. */
const BARE_OR_ABSOLUTE = /['"](\/[^'"]*|[^'"/\s]*)$/;
const USES_FILES =
  /dirname|join|resolve|URL|Worker|fork|exec|spawn|File|stat|exists|access|Stream|Scripts|\+/;
const TAKES_PATTERNS = /\b(glob|fg\b|context\()|\.(src|watch)\(/i;

/** `importsAreRight` says that the file's plain imports need no look. */
export function isSuspect(
  renames: Renames,
  path: string,
  text: string,
  format: Format,
  importsAreRight: boolean,
): boolean {
  if (format === 'code') {
    const directory = renames.repository.packageDirectoryOf(dirname(path));
    const isTooling = isConfig(path, directory) || isScript(path, directory);
    if (isTooling && /js|require\.resolve/.test(text)) return true;
    if (text.includes('.context(') && /\brequire\b.{0,20}\.context\(/.test(text)) return true;
  } else if (path.endsWith('package.json') || (format !== 'markdown' && LISTED_EXTENSION.test(text)))
    return true;

  for (const { index, 0: extension } of text.matchAll(EXTENSION)) {
    const near = text.slice(Math.max(0, index - LOOK_BACK), index);
    const line = near.slice(near.lastIndexOf('\n') + 1);
    let start = line.length;
    while (start > 0 && !/[\s/\\'"`=(<:,*{}!]/.test(line[start - 1] ?? '')) start--;
    const isNamed = renames.stemNames.has(line.slice(start));
    const isPattern = /[*\\}]/.test(line) || start === line.length;
    if (format !== 'code') {
      if (isNamed || (isPattern && format !== 'markdown') || format === 'lines') return true;
    } else if (!COMMENT_LINE.test(line) && /['"`]/.test(line)) {
      const hasQuery = text[index + extension.length] === '?';
      const mayBeFile = USES_FILES.test(near) || !BARE_OR_ABSOLUTE.test(line);
      if (isNamed && mayBeFile && !(importsAreRight && !hasQuery && STATIC_IMPORT.test(line))) return true;
      const isComputed = /[+$]/.test(line) && /\b(require|import)\b/.test(near);
      if (isComputed || (isPattern && line.includes('*') && TAKES_PATTERNS.test(text))) return true;
    }
  }
  return false;
}
