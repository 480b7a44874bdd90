// Which declaration a name refers to. A scope is analysed when a lookup first passes through it.
import type { Node } from './ast';
import { VISITOR_KEYS } from './flow-parser';
import { boundNames, closest, contains, forEachChild, is, isFunction, walk } from './nodes';
import type { Source } from './source';

export type BindingKind =
  | 'variable'
  | 'parameter'
  | 'function'
  | 'class'
  | 'enum'
  | 'namespace'
  | 'import'
  | 'type'
  | 'type-parameter';

export interface Binding {
  name: string;
  kind: BindingKind;
  /** The identifier that declares the name, or the type parameter. */
  id: Node;
  /** The declarator, specifier, function, class or alias that declares it. */
  declaration: Node;
  /** The node whose scope holds it. */
  scope: Node;
}

/** Flow has one namespace; TypeScript may have a type and a value of one name, and `meaning` picks between them. */
export type Meaning = 'type' | 'value';
export type NameNode = Node<'Identifier' | 'JSXIdentifier'>;
type Declare = (
  id: Node<'Identifier' | 'TypeParameter'> | null,
  kind: BindingKind,
  declaration: Node,
) => void;

const DECLARATION_KINDS: Partial<Record<string, BindingKind>> = {
  FunctionDeclaration: 'function',
  ComponentDeclaration: 'function',
  HookDeclaration: 'function',
  DeclareFunction: 'function',
  DeclareComponent: 'function',
  DeclareHook: 'function',
  ClassDeclaration: 'class',
  DeclareClass: 'class',
  RecordDeclaration: 'class',
  EnumDeclaration: 'enum',
  DeclareEnum: 'enum',
  DeclareNamespace: 'namespace',
  ImportEqualsDeclaration: 'import',
  TypeAlias: 'type',
  DeclareTypeAlias: 'type',
  OpaqueType: 'type',
  DeclareOpaqueType: 'type',
  InterfaceDeclaration: 'type',
  DeclareInterface: 'type',
};

function declareVariables(node: Node<'VariableDeclaration' | 'DeclareVariable'>, declare: Declare): void {
  for (const declarator of node.declarations) {
    for (const id of boundNames(declarator.id)) declare(id, 'variable', declarator);
  }
}

function declareStatement(node: Node | null, declare: Declare): void {
  if (!node) return;
  const kind = DECLARATION_KINDS[node.type];
  if (kind && 'id' in node) {
    if (is(node.id, 'Identifier')) declare(node.id, kind, node);
  } else if (is(node, 'ExportNamedDeclaration', 'ExportDefaultDeclaration', 'DeclareExportDeclaration')) {
    declareStatement(node.declaration, declare);
  } else if (is(node, 'ImportDeclaration')) {
    for (const specifier of node.specifiers) declare(specifier.local, 'import', specifier);
  } else if (is(node, 'DeclareVariable') || (is(node, 'VariableDeclaration') && node.kind !== 'var')) {
    declareVariables(node, declare);
  }
}

const MAY_HOLD_VAR = /Statement$|^(SwitchCase|CatchClause|MatchStatementCase|ExportNamedDeclaration)$/;

function declareHoisted(scope: Node, declare: Declare): void {
  forEachChild(scope, (child) => {
    if (is(child, 'VariableDeclaration') && child.kind === 'var') declareVariables(child, declare);
    else if (MAY_HOLD_VAR.test(child.type)) declareHoisted(child, declare);
  });
}

function declareOwnNames(scope: Node, declare: Declare): void {
  if ('typeParameters' in scope) {
    for (const parameter of scope.typeParameters?.params ?? [])
      declare(parameter, 'type-parameter', parameter);
  }
  if (isFunction(scope) || is(scope, 'ComponentDeclaration')) {
    for (const parameter of scope.params)
      for (const id of boundNames(parameter)) declare(id, 'parameter', parameter);
    if (is(scope, 'FunctionExpression')) declare(scope.id, 'function', scope);
  } else if (is(scope, 'Program', 'BlockStatement', 'StaticBlock')) {
    for (const statement of scope.body) declareStatement(statement, declare);
    const isBody = isFunction(scope.parent) || is(scope.parent, 'ComponentDeclaration');
    if (scope.type !== 'BlockStatement' || isBody) declareHoisted(scope, declare);
  } else if (is(scope, 'SwitchStatement')) {
    for (const { consequent } of scope.cases)
      for (const statement of consequent) declareStatement(statement, declare);
  } else if (is(scope, 'ForStatement')) {
    declareStatement(scope.init, declare);
  } else if (is(scope, 'ForInStatement', 'ForOfStatement')) {
    declareStatement(scope.left, declare);
  } else if (is(scope, 'CatchClause')) {
    for (const id of boundNames(scope.param)) declare(id, 'parameter', scope);
  } else if (is(scope, 'ClassExpression')) {
    declare(scope.id, 'class', scope);
  } else if (is(scope, 'ObjectTypeMappedTypeProperty')) {
    declare(scope.keyTparam, 'type-parameter', scope.keyTparam);
  } else if (is(scope, 'ConditionalTypeAnnotation')) {
    walk(scope.extendsType, (node) => {
      if (is(node, 'InferTypeAnnotation')) declare(node.typeParameter, 'type-parameter', node.typeParameter);
    });
  } else if (is(scope, 'MatchExpressionCase', 'MatchStatementCase')) {
    walk(scope.pattern, (node) => {
      if (is(node, 'MatchBindingPattern')) declare(node.id, 'variable', node);
      if (is(node, 'MatchAsPattern') && is(node.target, 'Identifier')) declare(node.target, 'variable', node);
    });
  }
}

/** Whether a name stands for a binding, and not for a property, a label or a parameter of a function type. */
export function isReference(node: NameNode): boolean {
  const { parent } = node;
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node || parent.computed;
    case 'JSXMemberExpression':
      return parent.object === node;
    case 'JSXOpeningElement':
    case 'JSXClosingElement':
      return !/^[a-z]/.test(node.name);
    case 'QualifiedTypeIdentifier':
    case 'QualifiedTypeofIdentifier':
      return parent.qualification === node;
    case 'ImportSpecifier':
      return parent.local === node;
    case 'ExportSpecifier':
      return parent.local === node && !('source' in parent.parent && parent.parent.source);
    case 'ComponentParameter':
      return parent.local === node;
    case 'MatchMemberPattern':
      return parent.base === node;
    case 'JSXAttribute':
    case 'FunctionTypeParam':
    case 'ComponentTypeParameter':
    case 'ObjectTypeIndexer':
    case 'ObjectTypeInternalSlot':
    case 'MetaProperty':
    case 'ExportAllDeclaration':
    case 'ExportNamespaceSpecifier':
      return false;
    default:
      if ('key' in parent && parent.key === node) return 'computed' in parent && parent.computed === true;
      return !('label' in parent && parent.label === node) && !/^Enum\w+Member$/.test(parent.type);
  }
}

/** Whether a reference is part of a type, so that it is gone at run time. */
export function isInType(reference: Node): boolean {
  const { parent } = reference;
  if (is(parent, 'ExportSpecifier')) {
    const isTypeExport = is(parent.parent, 'ExportNamedDeclaration') && parent.parent.exportKind === 'type';
    return isTypeExport || parent.exportKind === 'type' || is(parent.parent, 'DeclareExportDeclaration');
  }
  return (
    /TypeAnnotation$|^Qualified|Implements$|^(InterfaceExtends|TypePredicate)$/.test(parent.type) ||
    closest(reference, 'ObjectTypeAnnotation', 'DeclaredPredicate') !== undefined
  );
}

function isOnlyType({ kind, declaration }: Binding): boolean {
  const isTypeImport = (node: Node): boolean => 'importKind' in node && /^type/.test(node.importKind ?? '');
  return kind.startsWith('type') || isTypeImport(declaration) || isTypeImport(declaration.parent);
}

const NO_BINDINGS: ReadonlyMap<string, Binding[]> = new Map();
const OPENS_SCOPE = /^(Program|Block|Static|Switch|For|Catch|Class|Conditional|Match.*Case)|Function|Mapped/;
const scopeTypes = new Map<string, boolean>();

function opensScope(node: Node): boolean {
  let opens = scopeTypes.get(node.type);
  if (opens === undefined) {
    opens = OPENS_SCOPE.test(node.type) || VISITOR_KEYS[node.type]?.includes('typeParameters') === true;
    scopeTypes.set(node.type, opens);
  }
  return opens;
}

export class Scopes {
  readonly #scopes = new Map<Node, ReadonlyMap<string, Binding[]>>();
  #names?: Map<string, NameNode[]>;

  constructor(private readonly source: Source) {}

  /** The names that `scope` itself declares. Overloads and merged declarations share a name. */
  bindingsOf(scope: Node): ReadonlyMap<string, Binding[]> {
    if (!opensScope(scope)) return NO_BINDINGS;
    const known = this.#scopes.get(scope);
    if (known) return known;
    const bindings = new Map<string, Binding[]>();
    declareOwnNames(scope, (id, kind, declaration) => {
      if (!id) return;
      const binding = { name: id.name, kind, id, declaration, scope };
      bindings.set(id.name, [...(bindings.get(id.name) ?? []), binding]);
    });
    this.#scopes.set(scope, bindings);
    return bindings;
  }

  /** Every declaration of `name` in the nearest scope round `at` that has one. */
  lookupAll(name: string, at: Node): readonly Binding[] {
    for (let scope = at; ; scope = scope.parent) {
      const declared = this.bindingsOf(scope);
      const bindings = declared.size > 0 && declared.get(name);
      if (bindings && !(is(scope, 'ConditionalTypeAnnotation') && contains(scope.falseType, at)))
        return bindings;
      if (scope.type === 'Program') return [];
    }
  }

  lookup(name: string, at: Node, meaning: Meaning = 'value'): Binding | undefined {
    const bindings = this.lookupAll(name, at);
    const suits = ({ kind }: Binding): boolean =>
      kind !== 'namespace' &&
      (meaning === 'type' ? kind !== 'variable' && kind !== 'function' : kind !== 'type');
    const found = bindings.find(suits) ?? bindings[0];
    const isValue = found?.kind === 'parameter' || found?.kind === 'variable';
    if (meaning !== 'type' || !isValue || found.id === at || is(found.scope, 'Program')) return found;
    // A value hides no type: in `({Base}: {Base: Base})` the type is not the parameter that it annotates.
    const outer = this.lookup(name, found.scope.parent, meaning);
    const isOwnAnnotation = found.kind === 'parameter' && contains(found.declaration, at);
    return isOwnAnnotation || (outer && isOnlyType(outer)) ? outer : found;
  }

  /** The binding that a name refers to; undefined for a global, and for a node that is no name. */
  bindingOf(name: Node, meaning: Meaning = 'value'): Binding | undefined {
    return is(name, 'Identifier', 'JSXIdentifier') ? this.lookup(name.name, name, meaning) : undefined;
  }

  /** Every identifier with this spelling, whatever it stands for. */
  named(name: string): readonly NameNode[] {
    if (!this.#names) {
      this.#names = new Map();
      for (const node of this.source.nodes('Identifier', 'JSXIdentifier')) {
        const others = this.#names.get(node.name);
        if (others) others.push(node);
        else this.#names.set(node.name, [node]);
      }
    }
    return this.#names.get(name) ?? [];
  }

  /** The uses of a binding, in types and in code, without its declarations. */
  referencesTo(binding: Binding): NameNode[] {
    return this.named(binding.name).filter((node) => {
      if (!contains(binding.scope, node) || !isReference(node)) return false;
      const found = this.lookupAll(node.name, node);
      const namesType =
        is(node.parent, 'GenericTypeAnnotation') && this.lookup(node.name, node, 'type') === binding;
      return (found.includes(binding) || namesType) && !found.some(({ id }) => id === node);
    });
  }

  /** Whether a new declaration of `name` could clash with or capture anything in the file. */
  isTaken(name: string): boolean {
    if (!this.source.text.includes(name)) return false;
    return (
      this.named(name).some(isReference) ||
      this.source.nodes('TypeParameter').some((each) => each.name === name)
    );
  }

  /** `name`, or the first of `name2`, `name3`... that nothing in the file uses. */
  freeName(name: string): string {
    let candidate = name;
    for (let count = 2; this.isTaken(candidate); count++) candidate = `${name}${count}`;
    return candidate;
  }
}
