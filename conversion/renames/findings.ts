// What is said of the mentions that are left for a person.
import { basename } from 'node:path';
import type { ConversionError, Position } from '../../core/errors';
import type { Finding } from '../../core/findings';
import { Text } from '../../core/text';
import type { Verdict } from './verdict';

/** Where a piece of a converted text was in the original: the same piece, as many times over. */
export function positionIn(
  original: string,
  text: string,
  [start, end]: readonly [number, number],
): Position {
  const piece = text.slice(start, end);
  let offset = original === text ? start : original.indexOf(piece);
  if (original !== text) {
    for (let at = text.indexOf(piece); at < start && offset >= 0; at = text.indexOf(piece, at + 1))
      offset = original.indexOf(piece, offset + 1);
  }
  return new Text(offset < 0 ? text : original, []).positionAt(offset < 0 ? start : offset);
}

/** `names` are the file's old and new paths, as they are to be shown. */
export function findingOf(
  { mention, replacement, doubt }: Verdict,
  written: string,
  [from, to]: readonly [string, string],
  position: Position,
): Finding {
  const isName = mention.kind === 'path' || mention.kind === 'specifier';
  const lines = replacement?.split(/\r?\n/).map((line) => `\`${line}\``);
  const change = lines ? `Change it to ${lines.join(' and ')}.` : 'Make it match `.ts` and `.tsx` too.';
  return {
    id: isName ? 'names-renamed-file' : 'misses-renamed-files',
    severity: 'approximate',
    ...position,
    message: isName
      ? `\`${written}\` names ${from}, which is now ${basename(to)}.`
      : `\`${written}\` matched ${from}, and does not match ${basename(to)}.`,
    hint: doubt ? `${change} ${doubt}` : change,
  };
}

export function notUpdated({ line, column, message }: ConversionError): Finding {
  return {
    id: 'specifiers-not-updated',
    severity: 'untranslatable',
    line,
    column,
    message: `This file seems to import a renamed file by its old extension, but cannot be updated: ${message}`,
    hint: 'Remove `.js` or `.jsx` from those specifiers by hand.',
  };
}

export function needsBuild(name: string, position: Position): Finding {
  return {
    id: 'entry-needs-build',
    severity: 'approximate',
    ...position,
    message: `${name} is an entry point of the package, and Node cannot run the TypeScript that it is now.`,
    hint: 'Compile the package before publishing it, and point this field at the output.',
  };
}

export const NOT_READ: Finding = {
  id: 'specifiers-not-updated',
  severity: 'approximate',
  line: 1,
  column: 1,
  message: 'This file cannot be read, so it was not searched for the names of renamed files.',
  hint: 'If it imports one with `.js` or `.jsx`, remove that extension by hand.',
};

export function brokenLink(target: string, output: string): Finding {
  return {
    id: 'names-renamed-file',
    severity: 'approximate',
    line: 1,
    column: 1,
    message: `This symbolic link leads to ${target}, which is now ${basename(output)}.`,
    hint: 'Point it at the new name, and give it the same extension if it is imported.',
  };
}
