// The files that JavaScript and TypeScript name. Tests and tools are full of made-up names, so the use decides.
import { dirname, isAbsolute, relative, sep } from 'node:path';
import type { Node } from '../../core/ast';
import { is, nameOf } from '../../core/nodes';
import type { Source } from '../../core/source';
import { loaderOf } from '../../core/specifiers';
import { isJavaScriptPath } from '../../disk/paths';
import { mentionsInCommands } from './in-commands';
import { mentionsInSetting } from './in-settings';
import { DOUBTS, endsInSourceExtension, kindOf, type Mention, type Place } from './mention';
import { isConfig, isScript, isTest } from './roles';
import { withoutEscapes } from './shell';
import { calleeNameOf, keysAbove, stringsIn, UNKNOWN, type Built } from './strings';

const RUNS_COMMAND = /^(exec|execSync|execa(Command)?(Sync)?|shell|run)$/;
const RUNS_FILE = /^(fork|execaNode|Worker)$/;
const SPAWNS = /^(spawn|execFile|execa)(Sync)?$/;
const TAKES_GLOB = /^(glob|globby|globSync|globbySync|fg|sync|src|watch|globEager)$/;
const READS_FILE = /^((read|copy|transform|exec)File|stat|lstat|exists|access|createReadStream)(Sync)?$/;
/** These find a file from the one that calls them. */
const TAKES_RELATIVE =
  /^(URL|(Shared)?Worker|importScripts|proxyquire|rewire|mock|doMock|importActual|\w*[rR]equire\w*)$/;
const INPUT_KEY = /^(input|entry|source|src|main)/i;
const LISTS_FOLDERS = /\b(readdir|opendir)/;
/** `loader!./a.js?query` */
const REQUEST = /^(.*!)?([^?!]*)(\?.*)?$/s;

interface Code extends Place {
  source: Source;
  isConfig: boolean;
  isTest: boolean;
  /** A config or a script: it runs where it lies, and is not compiled to another folder. */
  isTooling: boolean;
}

/** The call that takes a value, alone or in a list. */
const callOf = ({ parent }: Node): Node => (is(parent, 'ArrayExpression') ? parent.parent : parent);

function isRunByNode({ source }: Code, node: Node): boolean {
  const call = callOf(node);
  if (!is(call, 'CallExpression', 'NewExpression')) return false;
  const [name, [first, second]] = [calleeNameOf(call) ?? '', call.arguments];
  if (RUNS_FILE.test(name))
    return first === node && (name !== 'Worker' || /worker_threads/.test(source.text));
  const isNode = first !== undefined && /^(['"]node['"]|process\.execPath)$/.test(source.textOf(first));
  return SPAWNS.test(name) && isNode && is(second, 'ArrayExpression') && second.elements[0] === node;
}

function specifierOf(code: Code, { value, range }: Built, loader: string): Mention[] {
  const [, , request = '', query = ''] = REQUEST.exec(value) ?? [];
  const bases = [dirname(code.path)];
  // Node alone reads a tool's files, and it would not try `.ts` by itself.
  if (loader === 'require.resolve' && code.isTooling && /^\.[^\0]*$/.test(value))
    return [{ kind: 'path', range, value, bases, isRunByNode: true }];
  if (!isJavaScriptPath(request)) return [];
  const found = { range: [range[0], range[1] - query.length] as const, bases };
  if (!request.includes(UNKNOWN)) return [{ ...found, kind: 'specifier', value: request }];
  if (!request.startsWith('.') && !isAbsolute(request)) return [];
  const doubt = loader === 'import' ? 'Vite and Rollup need the new extension there instead.' : undefined;
  return [{ ...found, kind: 'computed', value: request.replace(/\0+/g, '*'), doubt }];
}

/** Files of one source folder are often compiled together, and then find each other by their `.js`. */
function isCompiledWith({ path, packageDirectory, isTooling, isTest }: Code, other: string): boolean {
  const folderOf = (each: string): string | undefined =>
    relative(packageDirectory, dirname(each)).split(sep)[0];
  return !isTooling && !isTest && folderOf(path) === folderOf(other);
}

function pathOf(code: Code, { node, value, range }: Built): Mention[] {
  const { path, packageDirectory, top } = code;
  const callee = calleeNameOf(callOf(node)) ?? '';
  const known = value.slice(value.lastIndexOf(UNKNOWN) + 1);
  const kind = kindOf(known);
  if (!kind || /^(write|append|output)File|^createWriteStream/.test(callee)) return [];
  const found = { kind, range, value: known, isRunByNode: isRunByNode(code, node) };
  const isAnchored = known === value && value.startsWith(top + sep);
  const roots = [...new Set([packageDirectory, top])];
  if (kind === 'glob') {
    if (!TAKES_GLOB.test(callee) && !isAnchored && !code.isTooling) return [];
    const bases = [
      ...(callee.startsWith('glob') && value.startsWith('.') ? [dirname(path)] : []),
      packageDirectory,
    ];
    const glob = known === value ? value : `**/${known.replace(/^\//, '')}`;
    return [{ ...found, value: glob, bases, doubt: DOUBTS.reader }];
  }
  if (isAnchored)
    return [{ ...found, bases: roots, doubt: isCompiledWith(code, value) ? DOUBTS.built : undefined }];
  if (known === value && TAKES_RELATIVE.test(callee))
    return [{ ...found, bases: [dirname(path)], doubt: code.isTest ? undefined : DOUBTS.built }];
  const isUsedAsFile = READS_FILE.test(callee) || found.isRunByNode;
  const fromRoot = known === value ? value : known.replace(/^\//, '');
  const hasFolder = /[^./]\//.test(fromRoot);
  const isInput = known === value && INPUT_KEY.test(keysAbove(node).at(-1) ?? '');
  if (isUsedAsFile ? known !== value && !hasFolder : !code.isTooling || !(hasFolder || isInput)) return [];
  // A long path is no coincidence.
  const isTelling = isUsedAsFile || /\w\/.+\//.test(value);
  const doubt = isTelling && known === value ? undefined : DOUBTS.base;
  return [{ ...found, value: fromRoot, bases: roots, doubt }];
}

function mentionsInString(code: Code, built: Built): Mention[] {
  const { node, value, range } = built;
  const { source, path, packageDirectory } = code;
  const loader = loaderOf(source, node);
  if (loader) return specifierOf(code, built, loader);
  if (RUNS_COMMAND.test(calleeNameOf(node.parent) ?? '') && /\s/.test(value)) {
    const command = withoutEscapes(source.text.slice(...range));
    return mentionsInCommands(command, range[0], [packageDirectory, code.top]);
  }
  const isArgument = calleeNameOf(callOf(node)) !== undefined && keysAbove(node).length === 0;
  if (!code.isConfig || isArgument || value.includes(UNKNOWN)) return pathOf(code, built);
  const isKey = is(node.parent, 'Property') && node.parent.key === node;
  const bases = [...new Set([dirname(path), packageDirectory])];
  return mentionsInSetting({ value, range, keys: keysAbove(node), isKey }, code, bases);
}

/** The argument of `require.context`, a rule of a tool, or the filter of a script that lists folders. */
function mentionsInRegExp(code: Code, literal: Node<'Literal'>): Mention[] {
  const end = literal.raw.lastIndexOf('/');
  const value = literal.raw.slice(1, end);
  if (!endsInSourceExtension(value)) return [];
  const found = { kind: 'regexp', value, range: [literal.range[0] + 1, literal.range[0] + end] } as const;
  const { parent } = literal;
  const [folder] = is(parent, 'CallExpression') ? parent.arguments : [];
  if (folder && loaderOf(code.source, folder) === 'require.context') {
    const doubt = code.isConfig ? undefined : 'The keys of the context change with the names.';
    return [{ ...found, bases: [`${dirname(code.path)}/${nameOf(folder) ?? '.'}`], doubt }];
  }
  const isRule = code.isConfig && keysAbove(literal).length > 0;
  const isFilter = code.isTooling && LISTS_FOLDERS.test(code.text) && calleeNameOf(parent) !== 'replace';
  const doubt = isRule ? DOUBTS.tool : DOUBTS.reader;
  return isRule || isFilter ? [{ ...found, bases: [code.packageDirectory], doubt }] : [];
}

/** `name.endsWith('.js')` and `extname(name) === '.js'`, in a script that lists folders. */
function mentionsInFilter(code: Code, { parent, value, range }: Node<'Literal'>): Mention[] {
  const isTested =
    calleeNameOf(parent) === 'endsWith' || (is(parent, 'BinaryExpression') && /==|!=/.test(parent.operator));
  if (!isTested || !code.isTooling || !/^\.[\w.]*jsx?$/.test(String(value)) || !LISTS_FOLDERS.test(code.text))
    return [];
  const bases = [code.packageDirectory];
  return [
    {
      kind: 'suffix',
      value: String(value),
      range: [range[0] + 1, range[1] - 1],
      bases,
      doubt: DOUBTS.reader,
    },
  ];
}

export function mentionsInCode(place: Place, source: Source): Mention[] {
  const { path, packageDirectory } = place;
  const roles = { isConfig: isConfig(path, packageDirectory), isTest: isTest(path, packageDirectory) };
  const isTooling = roles.isConfig || (isScript(path, packageDirectory) && !roles.isTest);
  const code: Code = { ...place, ...roles, source, isTooling };
  const isWanted = (text: string): boolean => /[jt]s|\.es/.test(text) || (isTooling && /^[.<]/.test(text));
  return [
    ...stringsIn(source, isWanted).flatMap((built) => mentionsInString(code, built)),
    ...source
      .nodes('Literal')
      .flatMap((literal) =>
        (literal.raw.startsWith('/') ? mentionsInRegExp : mentionsInFilter)(code, literal),
      ),
  ];
}
