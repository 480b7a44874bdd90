// How a type or a value that is declared anywhere can be named at one place.
import { posix } from 'node:path';
import * as ts from '../compiler/typescript';
import type { TypeImport, TypeText } from '../repair';
import { plainType } from '../syntax/edits';
import { hasModifier, identifiersOf, perNode, specifiersOf } from '../syntax/nodes';
import { declarationsAround } from './scopes';
import { declarationsOf, firstDeclarationOf } from './symbols';
import { resolveAlias, resolveAliases } from './types';

function importedNamesOf(statement: ts.Statement): ts.Identifier[] {
  if (ts.isImportEqualsDeclaration(statement)) return [statement.name];
  if (!ts.isImportDeclaration(statement) || !statement.importClause) return [];
  const { name, namedBindings } = statement.importClause;
  const bindings =
    namedBindings && (ts.isNamedImports(namedBindings) ? namedBindings.elements : [namedBindings]);
  return [...(name ? [name] : []), ...(bindings ?? []).map((binding) => binding.name)];
}

const knownImports = perNode<ts.Checker, Map<ts.SourceFile, ReadonlyMap<string, ts.Symbol | undefined>>>(
  () => new Map(),
);

/** What each name that a file imports stands for. */
function importsIn(checker: ts.Checker, file: ts.SourceFile): ReadonlyMap<string, ts.Symbol | undefined> {
  let imports = knownImports(checker).get(file);
  if (imports) return imports;
  const names = file.statements.flatMap(importedNamesOf);
  const symbols = resolveAliases(checker, checker.getSymbolAtLocation(names));
  knownImports(checker).set(
    file,
    (imports = new Map(names.map(({ text }, index) => [text, symbols[index]]))),
  );
  return imports;
}

/** What each of a file's specifiers resolves to. Their exports are fetched together. */
const modulesIn = perNode((checker: ts.Checker) =>
  perNode((file: ts.SourceFile): [string, ts.Symbol | undefined][] => {
    const specifiers = specifiersOf(file);
    const modules = specifiers.length > 0 ? checker.getSymbolAtLocation(specifiers) : [];
    const found = modules.flatMap((module): [ts.Symbol][] =>
      module && module.flags & ts.SymbolFlags.Module ? [[module]] : [],
    );
    resolveAliases(checker, checker.askEach('getExportsOfModule', found).flat());
    return specifiers.map(({ text }, index) => [text, modules[index]]);
  }),
);

/** A default export is known by the name of its declaration. */
function declaredNameOf(symbol: ts.Symbol): string {
  if (symbol.name !== 'default') return symbol.name;
  const name = ts.getNameOfDeclaration(firstDeclarationOf(symbol));
  return name && ts.isIdentifier(name) ? name.text : symbol.name;
}

function relativeSpecifier(from: ts.SourceFile, to: ts.SourceFile): string {
  const keepsExtension = specifiersOf(from).some(({ text }) => /^\..*\.js$/.test(text));
  const path = posix
    .relative(posix.dirname(from.fileName), to.fileName)
    .replace(/(?:\.d)?\.([cm]?)[jt]sx?$/, (_, flavour: string) =>
      flavour || keepsExtension ? `.${flavour}js` : '',
    );
  return path.startsWith('../') ? path : `./${path}`;
}

const hasModuleSyntax = ({ statements }: ts.SourceFile): boolean =>
  statements.some(
    (node) =>
      ts.isImportDeclaration(node) ||
      ts.isImportEqualsDeclaration(node) ||
      ts.isExportDeclaration(node) ||
      ts.isExportAssignment(node) ||
      hasModifier(node, ts.SyntaxKind.ExportKeyword),
  );

export class Names {
  readonly #file: ts.SourceFile;

  constructor(
    private readonly checker: ts.Checker,
    private readonly place: ts.Node,
  ) {
    this.#file = place.getSourceFile();
  }

  #lookUp(name: string, meaning: ts.SymbolFlags): ts.Symbol | undefined {
    const { checker, place } = this;
    // Answers are remembered by their place, so it is the widest one at which the name means the same.
    const isNested =
      ts.findAncestor(place, ts.isModuleDeclaration) ??
      declarationsAround(place, name) !== declarationsAround(this.#file, name);
    const symbol = checker.resolveName(name, meaning, isNested ? place : this.#file);
    return symbol && resolveAlias(this.checker, symbol);
  }

  #exportNameIn(container: ts.Symbol | undefined, symbol: ts.Symbol): string | undefined {
    if (!container || !(container.flags & ts.SymbolFlags.Module)) return undefined;
    const isIt = (candidate: ts.Symbol | undefined): boolean =>
      candidate !== undefined && resolveAlias(this.checker, candidate) === symbol;
    if (isIt(container.getExports().get(ts.InternalSymbolName.ExportEquals))) return 'default';
    return this.checker.getExportsOfModule(container).find(isIt)?.name;
  }

  /** A name that is in scope already: the symbol's own, that of an import, or one through a namespace. */
  #inScope(symbol: ts.Symbol, meaning: ts.SymbolFlags): string | undefined {
    const own = declaredNameOf(symbol);
    if (this.#lookUp(own, meaning) === symbol) return own;
    const imports = importsIn(this.checker, this.#file);
    const imported = [...imports.keys()];
    const alias = imported.find(
      (name) => imports.get(name) === symbol && this.#lookUp(name, meaning) === symbol,
    );
    if (alias) return alias;
    const namespace = ts.findAncestor(firstDeclarationOf(symbol)?.parent, ts.isModuleDeclaration)?.name.text;
    const namespaces = imported.filter((name) => (imports.get(name)?.flags ?? 0) & ts.SymbolFlags.Namespace);
    for (const name of namespace ? [...namespaces, namespace] : namespaces) {
      const container = this.#lookUp(name, ts.SymbolFlags.Namespace);
      // A global namespace that belongs to a package, such as `React`, is imported like any other.
      if (
        name === namespace &&
        !imported.includes(name) &&
        declarationsOf(container).some(
          (node) => ts.isExternalModule(node.getSourceFile()) && node.parent === node.getSourceFile(),
        )
      )
        continue;
      if (this.#exportNameIn(container, symbol) === own) return `${name}.${own}`;
    }
    return undefined;
  }

  #importOf(symbol: ts.Symbol): TypeImport | undefined {
    const local = declaredNameOf(symbol);
    const from = (specifier: string, module: ts.Symbol | undefined): TypeImport | undefined => {
      const exported = this.#exportNameIn(module, symbol);
      return exported ? { specifier, exported, local } : undefined;
    };
    for (const [specifier, module] of modulesIn(this.checker)(this.#file)) {
      const found = from(specifier, module);
      if (found) return found;
    }
    const home = firstDeclarationOf(symbol)?.getSourceFile();
    if (!home || home === this.#file) return undefined;
    const module = this.checker.getSymbolAtLocation(home);
    if (!home.fileName.includes('/node_modules/')) return from(relativeSpecifier(this.#file, home), module);
    const typesPackage = /\/@types\/([^/_]+)\/index\.d\.ts$/.exec(home.fileName)?.[1];
    return typesPackage ? from(typesPackage, module) : undefined;
  }

  of(symbol: ts.Symbol, meaning: ts.SymbolFlags): TypeText | undefined {
    const name = this.#inScope(symbol, meaning);
    if (name) return plainType(name);
    // An import would make a script a module, which compiles differently.
    const needed = hasModuleSyntax(this.#file) ? this.#importOf(symbol) : undefined;
    if (!needed || !/^[\w$]+$/.test(needed.local) || needed.local === 'default') return undefined;
    const isTaken =
      identifiersOf(this.#file).has(needed.local) && this.#lookUp(needed.local, ts.SymbolFlags.All);
    return isTaken ? undefined : { text: needed.local, imports: [needed] };
  }
}
