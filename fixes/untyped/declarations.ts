// One generated file declares what has no types, so that each package and global is dealt with once.
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import * as ts from '../compiler/typescript';
import type { Compilation } from '../compiler/compilation';
import { attempt } from '../compiler/failure';
import type { Note } from '../findings';
import type { Context } from '../inference/context';
import { findAll, specifiersOf } from '../syntax/nodes';
import { declareAmendments, type Amendment, type Symptom } from './amendment';
import { byName, declareModule, typeParameters } from './declare-module';
import { UndeclaredTypes } from './global-types';
import { UndeclaredGlobals } from './globals';
import { amendmentFor, filterAmendmentsIn } from './lacking';
import { noteUntypedImports, packageOf, type UntypedModule } from './packages';
import { unresolvedFor } from './unresolved';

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

function firstTagIn(file: ts.SourceFile): ts.Node | undefined {
  if (file.languageVariant !== ts.LanguageVariant.JSX) return undefined;
  return findAll(file, ts.isJsxOpeningLikeElement).find(({ tagName }) =>
    /^[a-z][^.]*$/.test(tagName.getText()),
  )?.tagName;
}

/** Where the file is, or else the first folder that the configuration includes. */
function pathFor(compilation: Compilation, paths: readonly string[]): string | undefined {
  return (
    paths.find((path) => path.endsWith('.d.ts') && compilation.read(path)?.startsWith(MARKER)) ??
    compilation.config.includedDirectories
      .map((directory) => posix.join(directory, DECLARATIONS_NAME))
      .find((path) => compilation.read(path) === undefined)
  );
}

const typesPackageOf = (name: string): string => `@types/${name.replace(/^@([^/]+)\//, '$1__')}`;

function notesOf(modules: ReadonlyMap<string, UntypedModule>): Note[] {
  const firstImports = new Map([...modules].reverse().map(([name, { place }]) => [packageOf(name), place]));
  return [...firstImports]
    .filter(([name]) => !name.startsWith('*'))
    .map(([name, place]) => {
      const isNode = isBuiltin(name);
      return {
        id: 'untyped-package',
        place,
        details: { name, types: isNode ? '@types/node' : typesPackageOf(name) },
      };
    });
}

export interface Declarations {
  /** The file, unless it needs no change. */
  change?: { path: string; before: string | undefined; after: string };
  notes: Note[];
}

/** Collects what has no types, file by file. */
export class Untyped {
  /** Of the generated file, if the run may write it. */
  readonly path: string | undefined;
  readonly #before: string | undefined;
  readonly #modules = new Map<string, UntypedModule>();
  readonly #globals = new UndeclaredGlobals();
  readonly #types = new UndeclaredTypes();
  readonly #amendments = new Map<string, [Amendment, ...Amendment[]]>();
  #hasUntypedTags?: boolean | undefined;

  /** Empties the generated file in the compilation, so that what it declares is found again. */
  constructor(
    private readonly compilation: Compilation,
    paths: readonly string[],
    mayWrite: (path: string) => boolean,
  ) {
    const path = pathFor(compilation, paths);
    if (path === undefined || !mayWrite(path)) return;
    this.path = path;
    this.#before = compilation.read(path);
    if (this.#before !== undefined) compilation.write(path, HEADER);
  }

  /** `modules` are what the file's specifiers resolve to. */
  add(file: ts.SourceFile, modules: readonly (ts.Symbol | undefined)[], context: Context): void {
    const { checker } = context;
    noteUntypedImports(
      this.#modules,
      specifiersOf(file).filter((_, index) => !modules[index]),
    );
    if (this.path === undefined) return;
    const isUnresolved = unresolvedFor(checker);
    this.#globals.add(file, isUnresolved);
    this.#types.add(file, isUnresolved);
    for (const amendment of attempt(() => filterAmendmentsIn(file, context)) ?? []) this.#amend(amendment);
    const tag = this.#hasUntypedTags === undefined ? firstTagIn(file) : undefined;
    if (tag) this.#hasUntypedTags = !checker.getSymbolAtLocation(tag)?.declarations.length;
  }

  /** Whether a declaration may remove the error. */
  addError(symptom: Symptom, context: Context): boolean {
    const amendment = this.path === undefined ? undefined : attempt(() => amendmentFor(symptom, context));
    if (amendment) this.#amend(amendment);
    return amendment !== undefined;
  }

  #amend(amendment: Amendment): void {
    if (!this.#amendments.get(amendment.subject)?.push(amendment))
      this.#amendments.set(amendment.subject, [amendment]);
  }

  /** Writes the file anew in the compilation. */
  declare(): Declarations {
    const { path } = this;
    const before = this.#before;
    const notes = notesOf(this.#modules);
    if (path === undefined) return { notes };
    const [globals, types] = [this.#globals.found, this.#types.found];
    for (const [name, { place }] of [...globals, ...types])
      notes.push({ id: 'undeclared-global', place, details: { name } });
    const amendments = [...this.#amendments.values()]
      .filter(([first, second]) => second ?? !first.needsTwoUses)
      .map(([first]) => first);
    for (const { place, subject } of amendments)
      notes.push({ id: 'amended-types', place, details: { subject } });
    const sections = [
      byName(this.#modules).map(([name, module]) => declareModule(name, module)),
      byName(globals).map(([name, { type }]) => `declare var ${name}: ${type};`),
      byName(types).map(([name, { arity }]) => `type ${name}${typeParameters(arity)} = any;`),
      this.#hasUntypedTags ? [JSX_DECLARATION] : [],
      declareAmendments(amendments),
    ].filter((lines) => lines.length > 0);
    if (sections.length === 0 && before === undefined) return { notes };

    const after = [HEADER, ...sections.map((lines) => `${lines.join('\n')}\n`)].join('\n');
    // A formatter may have been over the file since.
    const squash = (text: string): string => text.replace(/[\s;,|()]/g, '').replaceAll('"', "'");
    const isCurrent = before !== undefined && squash(before) === squash(after);
    this.compilation.write(path, isCurrent ? before : after);
    return isCurrent ? { notes } : { change: { path, before, after }, notes };
  }
}
