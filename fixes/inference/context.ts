import * as ts from '../compiler/typescript';
import { memoize } from '../../core/memoize';
import { replayable } from '../../core/replayable';
import type { Settings } from '../../core/settings';
import type { View } from '../compiler/compilation';
import type { Proposals, TypeText } from '../repair';
import { accessNamedBy, identifiersOf, isFunctionValue, perNode } from '../syntax/nodes';
import type { Catalog } from './catalog';
import { Resolver } from './resolver';
import { isValueReference } from './scopes';
import { braced, spell, type Part } from './spell';
import { commonType, fits, isInformative, widen, type Inferred } from './types';

const isMember = (node: ts.Node): boolean =>
  ts.isClassElement(node) || ts.isObjectLiteralElement(node) || ts.isTypeElement(node);

type Propose = (node: object, context: Context) => Proposals;

const replaying = perNode(
  (propose: Propose): Propose =>
    (node, context) =>
      replayable(propose(node, context)),
);

/** What a repair can ask about the program. It lasts for one round at most. */
export class Context extends Resolver {
  readonly #memoOf = memoize<object, Map<object, unknown>>(() => new Map());

  constructor(
    view: View,
    catalog: Catalog,
    private readonly settingsOf: (path: string) => Settings,
  ) {
    super(view, catalog);
  }

  /** `compute(node, this)`, worked out once however many errors lead to the node. */
  once<N extends object, T>(compute: (node: N, context: Context) => T, node: N): T {
    const memo = this.#memoOf(compute);
    if (!memo.has(node)) memo.set(node, compute(node, this));
    return memo.get(node) as T;
  }

  /** The same for proposals, of which the first is often enough: each is worked out when it is first asked for. */
  lazily<N extends object>(propose: (node: N, context: Context) => Proposals, node: N): Proposals {
    return this.once(replaying(propose as Propose), node);
  }

  /** Whether `once` has the result already. */
  knows<N extends object>(compute: (node: N, context: Context) => unknown, node: N): boolean {
    return this.#memoOf(compute).has(node);
  }

  /** Gives `once` a result that was worked out together with others. */
  remember<N extends ts.Node, T>(compute: (node: N, context: Context) => T, node: N, result: T): void {
    this.#memoOf(compute).set(node, result);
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

  /** The same for many, in one round trip. */
  typesOf(nodes: readonly ts.Node[]): ts.Type[] {
    return this.checker.askEach(
      'getTypeAtLocation',
      nodes.map((node) => [node]),
    );
  }

  fits(source: Inferred, target: Inferred): boolean {
    return fits(this.checker, source, target);
  }

  /** The type of a variable that can hold each of the values. */
  typeHolding(values: readonly ts.Expression[]): Inferred | undefined {
    return commonType(
      this.checker,
      this.typesOf(values).map((type) => widen(this.checker, type)),
    );
  }

  /** The type that the place of an expression asks for, if it says anything. */
  expectedAt(node: ts.Expression): ts.Type | undefined {
    const type = this.checker.getContextualType(node);
    return type && isInformative(this.checker, type) ? type : undefined;
  }

  /** What the project's own tools can read in the file of a node. */
  settingsAt(node: ts.Node): Settings {
    return this.settingsOf(node.getSourceFile().fileName);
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
  const imports = isLocal || isMember(declaration) ? [] : context.catalog.defaultImportsOf(home.fileName);
  const renamed = imports
    .filter((each) => each.name !== name.text)
    .flatMap(({ path, name: local }) =>
      context.filesAt([path]).flatMap((file) => identifiersOf(file).get(local) ?? []),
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
