// One generated file declares what has no types, so that each package and global is dealt with once.
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import ts from 'typescript';
import type { Compilation } from '../engine/compilation';
import type { Note } from '../findings';
import { Context } from '../inference/context';
import { findAll } from '../syntax/nodes';
import { byName, declareModule, typeParameters } from './declare-module';
import { findUndeclaredTypes } from './global-types';
import { findUndeclaredGlobals } from './globals';
import { findUntypedModules, packageOf, type UntypedModule } from './packages';

export const DECLARATIONS_NAME = 'flowshift-env.d.ts';
/** Stored in people's repositories: later releases must still recognise it. */
const MARKER = '// Written by `flowshift fix`';
const HEADER = `${MARKER}: the packages and globals that have no types.
// Install or write their types and run it again, and it takes them out of this file.
`;

const JSX_DECLARATION = `declare namespace JSX {
  interface IntrinsicElements {
    [tag: string]: any;
  }
}`;

function firstUntypedTag({ checker, files }: Context): ts.Node | undefined {
  const [tag] = files
    .filter(({ languageVariant }) => languageVariant === ts.LanguageVariant.JSX)
    .flatMap((file) => findAll(file, ts.isJsxOpeningLikeElement))
    .filter(({ tagName }) => /^[a-z][^.]*$/.test(tagName.getText()));
  return tag && !checker.getSymbolAtLocation(tag.tagName)?.declarations ? tag : undefined;
}

/** Where the file is, or else the nearest folder above all of the project's files that the configuration includes. */
function pathFor(compilation: Compilation): string | undefined {
  const { files } = compilation;
  const existing = files.find(({ text }) => text.startsWith(MARKER));
  if (existing) return existing.fileName;
  return Object.keys(compilation.config.wildcardDirectories ?? {})
    .map((directory) => posix.join(directory, DECLARATIONS_NAME))
    .find((path) => compilation.read(path) === undefined);
}

const typesPackageOf = (name: string): string => `@types/${name.replace(/^@([^/]+)\//, '$1__')}`;

function notesOf(modules: ReadonlyMap<string, UntypedModule>): Note[] {
  const firstImports = new Map([...modules].reverse().map(([name, { place }]) => [packageOf(name), place]));
  return [...firstImports]
    .filter(([name]) => !name.startsWith('*'))
    .map(([name, node]) => {
      const isNode = isBuiltin(name);
      return {
        id: 'untyped-package',
        node,
        details: { name, types: isNode ? '@types/node' : typesPackageOf(name) },
      };
    });
}

export interface Declarations {
  path?: string;
  /** The file, unless it needs no change. */
  change?: { path: string; before: string | undefined; after: string };
  notes: Note[];
}

/** Writes the file anew in the compilation, if `mayWrite` allows its path. */
export function declareUntyped(compilation: Compilation, mayWrite: (path: string) => boolean): Declarations {
  const path = pathFor(compilation);
  const isWritable = path !== undefined && mayWrite(path);
  const before = isWritable ? compilation.read(path) : undefined;
  if (isWritable && before !== undefined) compilation.write(path, HEADER);

  const context = new Context(compilation.program, compilation.files);
  const modules = findUntypedModules(context);
  const notes = notesOf(modules);
  if (!isWritable) return { notes };
  const globals = findUndeclaredGlobals(context);
  const types = findUndeclaredTypes(context);
  for (const [name, { place }] of [...globals, ...types])
    notes.push({ id: 'undeclared-global', node: place, details: { name } });
  const sections = [
    byName(modules).map(([name, module]) => declareModule(name, module)),
    byName(globals).map(([name, { type }]) => `declare var ${name}: ${type};`),
    byName(types).map(([name, { arity }]) => `type ${name}${typeParameters(arity)} = any;`),
    firstUntypedTag(context) ? [JSX_DECLARATION] : [],
  ].filter((lines) => lines.length > 0);
  if (sections.length === 0 && before === undefined) return { notes };

  const after = [HEADER, ...sections.map((lines) => `${lines.join('\n')}\n`)].join('\n');
  // A formatter may have been over the file since.
  const squash = (text: string): string => text.replace(/[\s;,]/g, '').replaceAll('"', "'");
  const isCurrent = before !== undefined && squash(before) === squash(after);
  compilation.write(path, isCurrent ? before : after);
  return isCurrent ? { path, notes } : { path, change: { path, before, after }, notes };
}
