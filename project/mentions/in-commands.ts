// The files that shell commands name.
import { basename, resolve } from 'node:path';
import { DOUBTS, kindOf, type Mention } from './mention';
import { commandsIn, type Word } from './shell';

/** They expand a quoted glob themselves, braces and all. */
const EXPANDS_GLOBS =
  /^(_?mocha|ava|tap|tape|jasmine|eslint|prettier(-eslint)?|stylelint|nyc|c8|chokidar|onchange|nodemon|documentation|madge|cspell)$/;
const PRINTS = /^@?(echo|printf)$/;
const COPIES = /^@?(cp|mv|ln|cat|cpx|cpy|ncp|copyfiles|rsync|sed|uglifyjs|terser|COPY|ADD|flow(-[\w-]+)?)$/;
const OUTPUT_FLAG = /^(>|-o|--out(put|file|-file|put-file|put-filename)?|--file|--bundle-output)$/;
const PRELOAD_FLAG = /^(-r|--require|--import|--(experimental-)?loader)$/;
const FLAG_WITH_VALUE = /^(-e|-p|-C|-w|--(eval|print|conditions|env-file|ext|ignore))$/;
/** A word that starts with a variable or a substitution, and what follows its slash. */
const COMPUTED_START = /^(.*(?:\$\w+|\$[({][^/]*[)}]|%~dp0))\/(.*)$/;
const NAMES_OWN_FOLDER = /dirname|root|pwd|workspace|here|curdir|(\b|script_?|base_?|this_?)dir\b|dp0/i;

/** Whether loading this module makes Node compile what it loads afterwards. */
export const isCompilerHook = (specifier: string): boolean =>
  /(babel|swc|sucrase|esbuild|flow-remove-types|ts-node)[\w/-]*register|^(tsx|pirates|jiti)\b/.test(
    specifier,
  );

/** The script that a command gives to Node, and the modules that it preloads. */
function runByNode(words: readonly Word[]): Word[] {
  const start = words.findIndex(({ value }) =>
    /^@?(node|nodejs|nodemon|\$\(?\{?NODE\w*\)?\}?)$/.test(basename(value)),
  );
  if (start < 0) return [];
  const run: Word[] = [];
  for (let at = start + 1, word; (word = words[at]); at++) {
    const next = words[at + 1];
    if (!word.value.startsWith('-')) {
      if (!/^\d+$/.test(word.value)) return [...run, word];
    } else if (PRELOAD_FLAG.test(word.value) && next) {
      if (isCompilerHook(next.value)) break;
      run.push(next);
      at++;
    } else if (/^(-x|--exec)$/.test(word.value)) break;
    else if (FLAG_WITH_VALUE.test(word.value)) at++;
  }
  return run;
}

function doubtOf(kind: Mention['kind'], word: Word, programs: readonly string[]): string | undefined {
  if (programs.some((program) => COPIES.test(program))) return DOUBTS.copied;
  if (kind === 'path') return undefined;
  if (!word.isQuoted) return DOUBTS.shell;
  return programs.some((program) => EXPANDS_GLOBS.test(program)) ? undefined : DOUBTS.syntax;
}

/** `outer` are the folders from before a `cd`, which may have ended with its subshell. */
function mentionsOf(
  words: readonly Word[],
  bases: readonly string[],
  outer: readonly string[],
  isLost: boolean,
): Mention[] {
  const programs = words.map(({ value }) => basename(value));
  const run = runByNode(words);
  return words.flatMap((word, index): Mention[] => {
    if (OUTPUT_FLAG.test(words[index - 1]?.value ?? '')) return [];
    const [, start, value = word.value.replace(/^[A-Z_]+=/, '')] = COMPUTED_START.exec(word.value) ?? [];
    const isBaseKnown = start === undefined ? !isLost : NAMES_OWN_FOLDER.test(start);
    if (!isBaseKnown && !value.includes('/')) return [];
    const isRunByNode = run.includes(word);
    const kind = kindOf(value) ?? (isRunByNode ? 'path' : undefined);
    if (!kind || /\s/.test(value)) return [];
    const doubt = isBaseKnown ? doubtOf(kind, word, programs) : DOUBTS.base;
    // A bare name says too little to be looked for anywhere but where the command runs.
    const near = value.includes('/') ? [...new Set([...bases, ...outer])] : bases;
    return [{ kind, range: word.range, value, bases: near, doubt, isRunByNode }];
  });
}

/** `offset` is where the text starts in its file, and `bases` where it may be run. */
export function mentionsInCommands(text: string, offset: number, bases: readonly string[]): Mention[] {
  let [current, isLost] = [bases, false];
  return commandsIn(text, offset).flatMap((words) => {
    const [program = '', argument = ''] = words.map(({ value }) => value);
    if (PRINTS.test(program)) return [];
    if (program === 'cd' || program === 'pushd') {
      const [, start, way = argument] = COMPUTED_START.exec(`${argument}/`) ?? [];
      isLost = start !== undefined && !NAMES_OWN_FOLDER.test(start);
      current = (start === undefined ? current : bases).map((base) => resolve(base, way));
      return [];
    }
    const nested = words
      .filter(({ value, isQuoted }) => isQuoted && /\s/.test(value) && !COMPUTED_START.test(value))
      .flatMap(({ range: [from, to] }) =>
        mentionsInCommands(text.slice(from - offset, to - offset), from, current),
      );
    return [...mentionsOf(words, current, bases, isLost), ...nested];
  });
}
