// From a name to what it stands for, with as few round trips to the checker as can be.
import { memoize } from '../../core/memoize';
import type { View } from '../compiler/compilation';
import * as ts from '../compiler/typescript';
import type { Catalog, TopLevelName } from './catalog';
import { declarationsAround, IMPORTS, localDeclarationOf } from './scopes';
import { valueDeclarationOf } from './symbols';
import { resolveAlias, resolveAliases } from './types';

/** All uses of a variable or an import have the symbol of its declaration's name. */
const standInFor = (name: ts.Node): ts.Node =>
  (localDeclarationOf(name) as ts.NamedDeclaration | undefined)?.name ?? name;

function variableNamedBy(name: ts.Node): ts.Declaration | undefined {
  const local = localDeclarationOf(name);
  return local && !IMPORTS.has(local.kind) ? local : undefined;
}

/** The declarations whose name stands for them alone. */
const STAND_ALONE: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.PropertyAssignment,
  ts.SyntaxKind.PropertyDeclaration,
  ts.SyntaxKind.PropertySignature,
  ts.SyntaxKind.TypeAliasDeclaration,
  ts.SyntaxKind.TypeParameter,
]);

const importKeyOf = (name: ts.Node): string => `${name.getSourceFile().fileName}:${name.getText()}`;

function targetOf(declarations: readonly ts.NamedDeclaration[]): TopLevelName | 'outside' | 'unclear' {
  const [first] = declarations;
  if (!first) return 'outside';
  const [file, name] = [first.getSourceFile(), first.name?.getText() ?? ''];
  const found = declarationsAround(file, name);
  const isSame =
    found.length === declarations.length && found.every((each, index) => each === declarations[index]);
  return isSame ? { path: file.fileName, name } : 'unclear';
}

export class Resolver {
  readonly program: ts.Program;
  readonly checker: ts.Checker;
  readonly #declarations = new Map<ts.Node, ts.Declaration[]>();
  readonly #symbols = new Map<ts.Node, ts.Symbol | undefined>();
  readonly #fileAt = memoize((path: string) => this.program.getSourceFile(path));
  readonly #isOwn = memoize(({ fileName }: ts.SourceFile) => this.catalog.has(fileName));

  constructor(
    { program, checker }: View,
    readonly catalog: Catalog,
  ) {
    this.program = program;
    this.checker = checker;
  }

  /** What each of some names stands for, in one round trip. */
  symbolsOf(names: readonly ts.Node[]): (ts.Symbol | undefined)[] {
    const { checker } = this;
    const asked = names.map(standInFor);
    const unknown = [...new Set(asked)].filter((name) => !this.#symbols.has(name));
    const found = unknown.length > 0 ? resolveAliases(checker, checker.getSymbolAtLocation(unknown)) : [];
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
      const known = this.#knownDeclarationsOf(name);
      if (known) this.#declarations.set(name, known);
      return !known;
    });
    const symbols = this.symbolsOf(remote);
    for (const [index, name] of remote.entries()) {
      const handles = symbols[index]?.declarations.filter((handle) => this.catalog.holds(handle)) ?? [];
      const declarations = handles.flatMap((handle) => handle.resolve() ?? []);
      this.#declarations.set(name, declarations);
      if (localDeclarationOf(name)) this.catalog.importTargets.set(importKeyOf(name), targetOf(declarations));
    }
    return names.map((name) => this.#declarations.get(name) ?? []);
  }

  /** Those that need no question: of a local name, or of an import that was followed before. */
  #knownDeclarationsOf(name: ts.Node): ts.Declaration[] | undefined {
    const parent: ts.AnyNode = name.parent;
    if (parent.name === name && STAND_ALONE.has(parent.kind))
      return this.isOwn(parent) ? [parent as ts.Declaration] : [];
    const local = localDeclarationOf(name);
    if (!local) return undefined;
    if (!IMPORTS.has(local.kind)) return this.isOwn(local) ? [local] : [];
    const target = this.catalog.importTargets.get(importKeyOf(name));
    if (typeof target !== 'object') return target === 'outside' ? [] : undefined;
    return this.filesAt([target.path]).flatMap(
      (file) => declarationsAround(file, target.name) as ts.Declaration[],
    );
  }

  isOwn(node: ts.Node): boolean {
    return this.#isOwn(node.getSourceFile());
  }

  /** Fetches the syntax trees of some files. */
  filesAt(paths: readonly string[]): ts.SourceFile[] {
    return paths.flatMap((path) => this.#fileAt(path) ?? []);
  }
}
