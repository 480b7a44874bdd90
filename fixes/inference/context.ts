import ts from 'typescript';
import type { TypeText } from '../repair';
import { accessNamedBy, identifiersOf, isFunctionValue, specifiersOf } from '../syntax/nodes';
import { braced, spell, type Part } from './spell';
import { commonType, isInformative, resolveAlias, widen } from './types';

const isMember = (node: ts.Node): boolean =>
  ts.isClassElement(node) || ts.isObjectLiteralElement(node) || ts.isTypeElement(node);

/** What a repair can ask about the program. It lasts for one round. */
export class Context {
  readonly checker: ts.TypeChecker;
  readonly #memos = new Map<unknown, Map<ts.Node, unknown>>();
  readonly #own: ReadonlySet<ts.SourceFile>;
  #filesByName?: Map<string, ts.SourceFile[]>;
  #importers?: Map<string, Set<ts.SourceFile>>;

  constructor(
    readonly program: ts.Program,
    /** The project's own TypeScript files. */
    readonly files: readonly ts.SourceFile[],
  ) {
    this.checker = program.getTypeChecker();
    this.#own = new Set(files);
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
    const record = this.checker.resolveName('Record', place, ts.SymbolFlags.Type, false)?.declarations?.[0];
    if (record && this.program.isSourceFileDefaultLibrary(record.getSourceFile()))
      return this.spell(place, 'Record<', key, ', ', value, '>');
    const signature = this.spell(place, '[key: ', key, ']: ', value);
    return signature && { ...signature, text: braced([signature.text], place) };
  }

  typeOf = (node: ts.Node): ts.Type => this.checker.getTypeAtLocation(node);

  fits(source: ts.Type, target: ts.Type): boolean {
    return this.checker.isTypeAssignableTo(source, target);
  }

  /** The type of a variable that can hold each of the values. */
  typeHolding(values: readonly ts.Expression[]): ts.Type | undefined {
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

  symbolOf(name: ts.Node): ts.Symbol | undefined {
    const { checker } = this;
    const symbol = ts.isShorthandPropertyAssignment(name.parent)
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name);
    return symbol && resolveAlias(checker, symbol);
  }

  /** The declaration of the variable, property or function that an expression names. */
  declarationOf(node: ts.Node): ts.Declaration | undefined {
    return this.symbolOf(ts.isPropertyAccessExpression(node) ? node.name : node)?.valueDeclaration;
  }

  isOwn(node: ts.Node): boolean {
    return this.#own.has(node.getSourceFile());
  }

  /** The files in which an identifier occurs. */
  filesNaming(name: string): readonly ts.SourceFile[] {
    if (!this.#filesByName) {
      this.#filesByName = new Map();
      for (const file of this.files) {
        for (const each of identifiersOf(file).keys()) {
          if (!this.#filesByName.get(each)?.push(file)) this.#filesByName.set(each, [file]);
        }
      }
    }
    return this.#filesByName.get(name) ?? [];
  }

  importersOf(path: string): ReadonlySet<ts.SourceFile> {
    if (!this.#importers) {
      this.#importers = new Map();
      for (const file of this.files) {
        for (const specifier of specifiersOf(file)) {
          const target = this.checker
            .getSymbolAtLocation(specifier)
            ?.declarations?.[0]?.getSourceFile().fileName;
          if (target) this.#importers.set(target, (this.#importers.get(target) ?? new Set()).add(file));
        }
      }
    }
    return this.#importers.get(path) ?? new Set();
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
  const namesakes = (isLocal ? [home] : context.filesNaming(name.text)).flatMap(
    (file) => identifiersOf(file).get(name.text) ?? [],
  );
  // A default export goes by any name that its importers give it.
  const renamed = [...(isLocal || isMember(declaration) ? [] : context.importersOf(home.fileName))].flatMap(
    (file) =>
      file.statements.flatMap((statement) => {
        const local = ts.isImportDeclaration(statement)
          ? statement.importClause?.name
          : ts.isImportEqualsDeclaration(statement) && statement.name;
        const isIt = local && local.text !== name.text && context.declarationOf(local) === declaration;
        return (isIt && identifiersOf(file).get(local.text)) || [];
      }),
  );
  return [...namesakes, ...renamed]
    .filter((node) => accessNamedBy(node) ?? (!isMember(declaration) && isValueReference(node)))
    .filter((node) => context.symbolOf(node)?.declarations?.includes(declaration))
    .map((node) => accessNamedBy(node) ?? node);
}

/** Whether an identifier reads or writes a variable, and is not the name of something or part of a type. */
export function isValueReference(node: ts.Node): boolean {
  const parent = node.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (parent.name === node || parent.propertyName === node || parent.label === node) return false;
  return !ts.isTypeNode(parent) && !ts.isQualifiedName(parent);
}

/** The declaration by whose name a function is called: itself, its variable or property, or its class. */
export function holderOf(fn: ts.SignatureDeclaration): ts.NamedDeclaration {
  const { parent } = fn;
  if (ts.isConstructorDeclaration(fn)) return fn.parent;
  const isHeld =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent);
  return isFunctionValue(fn) && isHeld ? parent : fn;
}
