import * as ts from '../compiler/typescript';
import type { View } from '../compiler/compilation';
import type { TypeText } from '../repair';
import { accessNamedBy, identifiersOf, isFunctionValue } from '../syntax/nodes';
import type { Catalog } from './catalog';
import { braced, spell, type Part } from './spell';
import { valueDeclarationOf } from './symbols';
import { commonType, fits, isInformative, resolveAlias, widen, type Inferred } from './types';

const isMember = (node: ts.Node): boolean =>
  ts.isClassElement(node) || ts.isObjectLiteralElement(node) || ts.isTypeElement(node);

/** What a repair can ask about the program. It lasts for one round at most. */
export class Context {
  readonly program: ts.Program;
  readonly checker: ts.Checker;
  readonly #memos = new Map<unknown, Map<ts.Node, unknown>>();
  readonly #symbols = new Map<ts.Node, ts.Symbol | undefined>();

  constructor(
    { program, checker }: View,
    readonly catalog: Catalog,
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
    const unknown = names.filter((name) => !this.#symbols.has(name));
    const found = unknown.length > 0 ? checker.getSymbolAtLocation(unknown) : [];
    for (const [index, name] of unknown.entries()) {
      const symbol = ts.isShorthandPropertyAssignment(name.parent)
        ? checker.getShorthandAssignmentValueSymbol(name.parent)
        : found[index];
      this.#symbols.set(name, symbol && resolveAlias(checker, symbol));
    }
    return names.map((name) => this.#symbols.get(name));
  }

  symbolOf(name: ts.Node): ts.Symbol | undefined {
    return this.symbolsOf([name])[0];
  }

  /** The declaration of the variable, property or function that an expression names. */
  declarationOf(node: ts.Node): ts.Declaration | undefined {
    return valueDeclarationOf(this.symbolOf(ts.isPropertyAccessExpression(node) ? node.name : node));
  }

  isOwn(node: ts.Node): boolean {
    return this.catalog.has(node.getSourceFile().fileName);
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
  const candidates = [...namesakes, ...renamed].filter(
    (node) => accessNamedBy(node) ?? (!isMember(declaration) && isValueReference(node)),
  );
  const symbols = context.symbolsOf(candidates);
  const isIt = (handle: ts.NodeHandle): boolean =>
    handle.path === home.path && handle.resolve() === declaration;
  return candidates
    .filter((_, index) => symbols[index]?.declarations.some(isIt))
    .map((node) => accessNamedBy(node) ?? node);
}

const dependentsOf = (file: ts.SourceFile, { catalog }: Context): ReadonlySet<string> =>
  catalog.dependentsOf([file.fileName]);

/** The files that have a name in them, and can see the types of the file that declares it. */
function filesThatMayUse(name: string, home: ts.SourceFile, context: Context): ts.SourceFile[] {
  const dependents = context.once(dependentsOf, home);
  return context.filesAt(context.catalog.filesNaming(name).filter((path) => dependents.has(path)));
}

/** Whether an identifier reads or writes a variable, and is not the name of something or part of a type. */
export function isValueReference(node: ts.Node): boolean {
  const parent: ts.AnyNode = node.parent;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (parent.name === node || parent.propertyName === node || parent.label === node) return false;
  return !ts.isTypeNode(parent) && !ts.isQualifiedName(parent);
}

/** The declaration by whose name a function is called: itself, its variable or property, or its class. */
export function holderOf(fn: ts.SignatureDeclaration): ts.NamedDeclaration {
  const { parent } = fn;
  if (ts.isConstructorDeclaration(fn)) return fn.parent as ts.ClassLikeDeclaration;
  const isHeld =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent);
  return isFunctionValue(fn) && isHeld ? parent : fn;
}
