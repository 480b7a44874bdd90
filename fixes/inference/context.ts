import * as ts from '../compiler/typescript';
import type { Settings } from '../../core/settings';
import type { View } from '../compiler/compilation';
import type { TypeText } from '../repair';
import { accessNamedBy, identifiersOf, isFunctionValue } from '../syntax/nodes';
import type { Catalog } from './catalog';
import { IMPORTS, isValueReference, localDeclarationOf } from './scopes';
import { braced, spell, type Part } from './spell';
import { valueDeclarationOf } from './symbols';
import { commonType, fits, isInformative, resolveAlias, widen, type Inferred } from './types';

const isMember = (node: ts.Node): boolean =>
  ts.isClassElement(node) || ts.isObjectLiteralElement(node) || ts.isTypeElement(node);

/** All uses of a variable or an import have the symbol of its declaration's name. */
const standInFor = (name: ts.Node): ts.Node =>
  (localDeclarationOf(name) as ts.NamedDeclaration | undefined)?.name ?? name;

function variableNamedBy(name: ts.Node): ts.Declaration | undefined {
  const local = localDeclarationOf(name);
  return local && !IMPORTS.has(local.kind) ? local : undefined;
}

/** What a repair can ask about the program. It lasts for one round at most. */
export class Context {
  readonly program: ts.Program;
  readonly checker: ts.Checker;
  readonly #memos = new Map<unknown, Map<ts.Node, unknown>>();
  readonly #declarations = new Map<ts.Node, ts.Declaration[]>();
  readonly #symbols = new Map<ts.Node, ts.Symbol | undefined>();

  constructor(
    { program, checker }: View,
    readonly catalog: Catalog,
    private readonly settingsOf: (path: string) => Settings,
  ) {
    this.program = program;
    this.checker = checker;
  }

  /** `compute(node, this)`, worked out once however many errors lead to the node. */
  once<N extends ts.Node, T>(compute: (node: N, context: Context) => T, node: N): T {
    const memo = this.#memos.get(compute) ?? new Map<ts.Node, unknown>();
    this.#memos.set(compute, memo);
    if (!memo.has(node)) memo.set(node, compute(node, this));
    return memo.get(node) as T;
  }

  /** The parts, one after another, as a type that is valid at a place. */
  spell(place: ts.Node, ...parts: Part[]): TypeText | undefined {
    return spell(this.checker, place, parts);
  }

  /** `Record<K, V>`, or an index signature where the project has a `Record` of its own. */
  spellRecord(place: ts.Node, key: Part, value: Part): TypeText | undefined {
    const record = this.checker.resolveName('Record', ts.SymbolFlags.Type, place)?.declarations[0];
    if (record && this.program.getSourceFileMetadataByPath(record.path)?.isDefaultLibrary)
      return this.spell(place, 'Record<', key, ', ', value, '>');
    const signature = this.spell(place, '[key: ', key, ']: ', value);
    return signature && { ...signature, text: braced([signature.text], place) };
  }

  typeOf = (node: ts.Node): ts.Type => this.checker.getTypeAtLocation(node);

  fits(source: Inferred, target: Inferred): boolean {
    return fits(this.checker, source, target);
  }

  /** The type of a variable that can hold each of the values. */
  typeHolding(values: readonly ts.Expression[]): Inferred | undefined {
    return commonType(
      this.checker,
      values.map((value) => widen(this.checker, this.typeOf(value))),
    );
  }

  /** The type that the place of an expression asks for, if it says anything. */
  expectedAt(node: ts.Expression): ts.Type | undefined {
    const type = this.checker.getContextualType(node);
    return type && isInformative(this.checker, type) ? type : undefined;
  }

  /** What each of some names stands for, in one round trip. */
  symbolsOf(names: readonly ts.Node[]): (ts.Symbol | undefined)[] {
    const { checker } = this;
    const asked = names.map(standInFor);
    const unknown = [...new Set(asked)].filter((name) => !this.#symbols.has(name));
    const found = unknown.length > 0 ? checker.getSymbolAtLocation(unknown) : [];
    for (const [index, name] of unknown.entries()) {
      const symbol = ts.isShorthandPropertyAssignment(name.parent)
        ? checker.getShorthandAssignmentValueSymbol(name.parent)
        : found[index];
      this.#symbols.set(name, symbol && resolveAlias(checker, symbol));
    }
    return asked.map((name) => this.#symbols.get(name));
  }

  symbolOf(name: ts.Node): ts.Symbol | undefined {
    return this.symbolsOf([name])[0];
  }

  /** The declaration of the variable, property or function that an expression names. */
  declarationOf(node: ts.Node): ts.Declaration | undefined {
    const variable = ts.isTypeNode(node.parent) ? undefined : variableNamedBy(node);
    return (
      variable ?? valueDeclarationOf(this.symbolOf(ts.isPropertyAccessExpression(node) ? node.name : node))
    );
  }

  /** For each of some names, its declarations in the project's own files. At most one round trip, and one for each import. */
  ownDeclarationsOf(names: readonly ts.Node[]): ts.Declaration[][] {
    const unknown = names.filter((name) => !this.#declarations.has(name));
    const remote = unknown.filter((name) => {
      const variable = variableNamedBy(name);
      if (variable) this.#declarations.set(name, this.isOwn(variable) ? [variable] : []);
      return !variable;
    });
    const symbols = this.symbolsOf(remote);
    for (const [index, name] of remote.entries()) {
      const handles = symbols[index]?.declarations.filter((handle) => this.catalog.holds(handle)) ?? [];
      this.#declarations.set(
        name,
        handles.flatMap((handle) => handle.resolve() ?? []),
      );
    }
    return names.map((name) => this.#declarations.get(name) ?? []);
  }

  /** What the project's own tools can read in the file of a node. */
  settingsAt(node: ts.Node): Settings {
    return this.settingsOf(node.getSourceFile().fileName);
  }

  isOwn(node: ts.Node): boolean {
    return this.once(isOwnFile, node.getSourceFile());
  }

  /** Fetches the syntax trees of some files. */
  filesAt(paths: readonly string[]): ts.SourceFile[] {
    return paths.flatMap((path) => this.program.getSourceFile(path) ?? []);
  }

  /** The expressions that name a declaration, in any file: `x`, or the whole of `a.x`. */
  usesOf(declaration: ts.NamedDeclaration): readonly ts.Expression[] {
    return this.once(findUses, declaration);
  }
}

const isOwnFile = ({ fileName }: ts.SourceFile, { catalog }: Context): boolean => catalog.has(fileName);

function findUses(declaration: ts.NamedDeclaration, context: Context): ts.Expression[] {
  const { name } = declaration;
  if (!name || !ts.isMemberName(name)) return [];
  const home = declaration.getSourceFile();
  const isLocal =
    !isMember(declaration) && ts.findAncestor(declaration.parent, ts.isFunctionLike) !== undefined;
  const naming = isLocal ? [home] : filesThatMayUse(name.text, home, context);
  const namesakes = naming.flatMap((file) => identifiersOf(file).get(name.text) ?? []);
  // A default export goes by any name that its importers give it.
  const importers = isLocal || isMember(declaration) ? [] : context.catalog.importersOf(home.fileName);
  const renamed = context.filesAt(importers).flatMap((file) =>
    file.statements.flatMap((statement) => {
      const local = ts.isImportDeclaration(statement)
        ? statement.importClause?.name
        : ts.isImportEqualsDeclaration(statement) && statement.name;
      const isIt = local && local.text !== name.text && context.declarationOf(local) === declaration;
      return (isIt && identifiersOf(file).get(local.text)) || [];
    }),
  );
  const mayBeAccessed = !isLocal || ts.isParameterPropertyDeclaration(declaration, declaration.parent);
  const candidates = [...namesakes, ...renamed].filter((node) =>
    accessNamedBy(node) ? mayBeAccessed : !isMember(declaration) && isValueReference(node),
  );
  const declarations = context.ownDeclarationsOf(candidates);
  return candidates
    .filter((_, index) => declarations[index]?.includes(declaration))
    .map((node) => accessNamedBy(node) ?? node);
}

const dependentsOf = (file: ts.SourceFile, { catalog }: Context): ReadonlySet<string> =>
  catalog.dependentsOf([file.fileName]);

/** The files that have a name in them, and can see the types of the file that declares it. */
function filesThatMayUse(name: string, home: ts.SourceFile, context: Context): ts.SourceFile[] {
  const dependents = context.once(dependentsOf, home);
  return context.filesAt(context.catalog.filesNaming(name).filter((path) => dependents.has(path)));
}

/** The declaration by whose name a function is called: itself, its variable or property, or its class. */
export function holderOf(fn: ts.SignatureDeclaration): ts.NamedDeclaration {
  const { parent } = fn;
  if (ts.isConstructorDeclaration(fn)) return fn.parent as ts.ClassLikeDeclaration;
  const isHeld =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent);
  return isFunctionValue(fn) && isHeld ? parent : fn;
}
