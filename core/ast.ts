// flow-parser ships no TypeScript types, so the fields that flowshift reads are declared here.

export type Range = readonly [start: number, end: number];

interface Annotated {
  typeAnnotation: Node<'TypeAnnotation'> | null;
}
interface Generic {
  typeParameters: Node<'TypeParameterDeclaration'> | null;
}
interface Applied {
  typeArguments: Node<'TypeParameterInstantiation'> | null;
}
interface Named {
  id: Node<'Identifier'>;
}
interface HasVariance {
  variance: Node<'Variance'> | null;
}
interface FunctionFields extends Generic {
  id: Node<'Identifier'> | null;
  params: Node[];
  body: Node;
  returnType: Node<'TypeAnnotation'> | null;
  predicate?: Node<'InferredPredicate' | 'DeclaredPredicate'> | null;
  async: boolean;
  generator?: boolean;
}
interface SignatureFields extends Generic {
  params: Node<'FunctionTypeParam'>[];
  this?: Node<'FunctionTypeParam'> | null;
  rest: Node<'FunctionTypeParam'> | null;
  /** Null only for a constructor or a setter that is TypeScript already. */
  returnType: Node;
}
interface ClassFields extends Generic {
  id: Node<'Identifier'> | null;
  superClass: Node | null;
  superTypeArguments: Node<'TypeParameterInstantiation'> | null;
  implements: Node<'ClassImplements'>[];
  body: Node<'ClassBody'>;
}
interface InterfaceFields {
  extends: Node<'InterfaceExtends'>[];
  body: Node<'ObjectTypeAnnotation'>;
}
interface OpaqueFields extends Named, Generic {
  impltype: Node | null;
  supertype: Node | null;
  lowerBound: Node | null;
  upperBound: Node | null;
}
interface Binary {
  operator: string;
  left: Node;
  right: Node;
}
interface Call extends Applied {
  callee: Node;
  arguments: Node[];
  optional?: boolean;
}
interface Loop {
  left: Node;
  right: Node;
  body: Node;
  await?: boolean;
}
interface Qualified extends Named {
  qualification: Node;
}
interface EnumMember extends Named {
  init: Node<'Literal'>;
}
interface MatchCase {
  pattern: Node;
  body: Node;
  guard: Node | null;
}
interface MatchProperties {
  properties: Node<'MatchObjectPatternProperty'>[];
  rest: Node<'MatchRestPattern'> | null;
}
interface Leaf {
  leaf?: never;
}
type ImportKind = 'value' | 'type' | 'typeof' | null;
type ExportKind = 'value' | 'type' | null;

interface Fields {
  // Statements
  Program: { body: Node[]; interpreter: Node | null };
  BlockStatement: { body: Node[] };
  StaticBlock: { body: Node[] };
  EmptyStatement: Leaf;
  ExpressionStatement: { expression: Node; directive: string | null };
  IfStatement: { test: Node; consequent: Node; alternate: Node | null };
  LabeledStatement: { label: Node<'Identifier'>; body: Node };
  BreakStatement: { label: Node<'Identifier'> | null };
  ContinueStatement: { label: Node<'Identifier'> | null };
  ReturnStatement: { argument: Node | null };
  ThrowStatement: { argument: Node };
  SwitchStatement: { discriminant: Node; cases: Node<'SwitchCase'>[] };
  SwitchCase: { test: Node | null; consequent: Node[] };
  TryStatement: { block: Node; handler: Node<'CatchClause'> | null; finalizer: Node | null };
  CatchClause: { param: Node | null; body: Node };
  WhileStatement: { test: Node; body: Node };
  DoWhileStatement: { test: Node; body: Node };
  ForStatement: { init: Node | null; test: Node | null; update: Node | null; body: Node };
  ForInStatement: Loop;
  ForOfStatement: Loop;
  VariableDeclaration: { kind: string; declarations: Node<'VariableDeclarator'>[] };
  VariableDeclarator: { id: Node; init: Node | null };

  // Functions and classes
  FunctionDeclaration: FunctionFields;
  FunctionExpression: FunctionFields;
  ArrowFunctionExpression: FunctionFields;
  HookDeclaration: FunctionFields;
  ClassDeclaration: ClassFields;
  ClassExpression: ClassFields;
  ClassBody: { body: Node[] };
  ClassImplements: Applied & { id: Node };
  Decorator: { expression: Node };
  MethodDefinition: {
    key: Node;
    value: Node<'FunctionExpression'>;
    kind: 'constructor' | 'method' | 'get' | 'set';
    static: boolean;
    computed: boolean;
  };
  DeclareMethodDefinition: { key: Node; value: Node; kind?: string; static: boolean; computed: boolean };
  PropertyDefinition: Annotated &
    HasVariance & {
      key: Node;
      value: Node | null;
      static: boolean;
      computed: boolean;
      declare?: boolean;
      definite?: boolean;
      optional?: boolean;
      decorators: Node<'Decorator'>[];
    };

  // Modules
  ImportDeclaration: {
    specifiers: Node<'ImportSpecifier' | 'ImportDefaultSpecifier' | 'ImportNamespaceSpecifier'>[];
    source: Node<'Literal'>;
    importKind: ImportKind;
  };
  ImportSpecifier: { imported: Node; local: Node<'Identifier'>; importKind: ImportKind };
  ImportDefaultSpecifier: { local: Node<'Identifier'> };
  ImportNamespaceSpecifier: { local: Node<'Identifier'> };
  ImportAttribute: { key: Node; value: Node };
  ImportEqualsDeclaration: Named & { moduleReference: Node; importKind: ImportKind };
  ExternalModuleReference: { expression: Node<'Literal'> };
  ExportNamedDeclaration: {
    declaration: Node | null;
    specifiers: Node<'ExportSpecifier' | 'ExportNamespaceSpecifier'>[];
    source: Node<'Literal'> | null;
    exportKind: ExportKind;
  };
  ExportDefaultDeclaration: { declaration: Node };
  ExportAllDeclaration: { source: Node<'Literal'>; exported: Node | null; exportKind: ExportKind };
  ExportSpecifier: { local: Node; exported: Node; exportKind: ExportKind };
  ExportNamespaceSpecifier: { exported: Node };
  ExportAssignment: { expression: Node };

  // Expressions and patterns
  Identifier: Annotated & { name: string; optional: boolean };
  PrivateIdentifier: { name: string };
  Literal: { value: string | number | bigint | boolean | RegExp | null; raw: string };
  ThisExpression: Leaf;
  Super: Leaf;
  ArrayExpression: { elements: (Node | null)[] };
  ObjectExpression: { properties: Node<'Property' | 'SpreadElement'>[] };
  Property: {
    key: Node;
    value: Node;
    kind: 'init' | 'get' | 'set';
    method: boolean;
    shorthand: boolean;
    computed: boolean;
  };
  SpreadElement: { argument: Node };
  SequenceExpression: { expressions: Node[] };
  UnaryExpression: { operator: string; argument: Node };
  UpdateExpression: { operator: string; argument: Node; prefix: boolean };
  BinaryExpression: Binary;
  LogicalExpression: Binary;
  AssignmentExpression: Binary;
  ConditionalExpression: { test: Node; consequent: Node; alternate: Node };
  MemberExpression: { object: Node; property: Node; computed: boolean; optional: boolean };
  ChainExpression: { expression: Node };
  CallExpression: Call;
  NewExpression: Call;
  YieldExpression: { argument: Node | null; delegate: boolean };
  AwaitExpression: { argument: Node };
  ImportExpression: { source: Node };
  MetaProperty: { meta: Node<'Identifier'>; property: Node<'Identifier'> };
  TaggedTemplateExpression: Applied & { tag: Node; quasi: Node<'TemplateLiteral'> };
  TemplateLiteral: { quasis: Node<'TemplateElement'>[]; expressions: Node[] };
  TemplateElement: { value: { raw: string; cooked: string | null } };
  TypeCastExpression: { expression: Node; typeAnnotation: Node<'TypeAnnotation'> };
  AsExpression: { expression: Node; typeAnnotation: Node };
  SatisfiesExpression: { expression: Node; typeAnnotation: Node };
  AsConstExpression: { expression: Node };
  NonNullExpression: { expression: Node };
  ObjectPattern: Annotated & { properties: Node<'Property' | 'RestElement'>[] };
  ArrayPattern: Annotated & { elements: (Node | null)[] };
  RestElement: { argument: Node };
  AssignmentPattern: { left: Node; right: Node };

  // JSX
  JSXElement: { openingElement: Node<'JSXOpeningElement'>; children: Node[] };
  JSXFragment: { children: Node[] };
  JSXOpeningElement: Applied & { name: Node; attributes: Node[] };
  JSXClosingElement: { name: Node };
  JSXAttribute: { name: Node; value: Node | null };
  JSXSpreadAttribute: { argument: Node };
  JSXExpressionContainer: { expression: Node };
  JSXEmptyExpression: Leaf;
  JSXText: { value: string; raw: string };
  JSXIdentifier: { name: string };
  JSXMemberExpression: { object: Node; property: Node<'JSXIdentifier'> };

  // Type declarations
  TypeAlias: Named & Generic & { right: Node };
  DeclareTypeAlias: Named & Generic & { right: Node };
  OpaqueType: OpaqueFields;
  DeclareOpaqueType: OpaqueFields;
  InterfaceDeclaration: Named & Generic & InterfaceFields;
  DeclareInterface: Named & Generic & InterfaceFields;
  InterfaceExtends: Applied & { id: Node };
  DeclareVariable: { kind: string; declarations: Node<'VariableDeclarator'>[] };
  DeclareFunction: { id: Node<'Identifier'> | null; predicate: Node<'DeclaredPredicate'> | null };
  DeclareHook: Named;
  DeclareClass: Named &
    Generic & {
      extends: Node<'InterfaceExtends' | 'DeclareClassExtendsCall'>[];
      implements: Node<'ClassImplements'>[];
      mixins: Node<'InterfaceExtends'>[];
      body: Node<'ObjectTypeAnnotation'>;
    };
  DeclareClassExtendsCall: { callee: Node; argument: Node };
  DeclareModule: { id: Node<'Identifier' | 'Literal'>; body: Node<'BlockStatement'> };
  DeclareModuleExports: { typeAnnotation: Node<'TypeAnnotation'> };
  DeclareExportDeclaration: {
    default: boolean;
    declaration: Node | null;
    specifiers: Node<'ExportSpecifier' | 'ExportNamespaceSpecifier'>[];
    source: Node<'Literal'> | null;
  };
  DeclareExportAllDeclaration: { source: Node<'Literal'> };
  DeclareNamespace: Named & { body: Node<'BlockStatement'>; global?: boolean };
  DeclaredPredicate: { value: Node };
  InferredPredicate: Leaf;

  // Types
  TypeAnnotation: { typeAnnotation: Node };
  Variance: { kind: string };
  AnyTypeAnnotation: Leaf;
  MixedTypeAnnotation: Leaf;
  UnknownTypeAnnotation: Leaf;
  EmptyTypeAnnotation: Leaf;
  NeverTypeAnnotation: Leaf;
  VoidTypeAnnotation: Leaf;
  UndefinedTypeAnnotation: Leaf;
  NullLiteralTypeAnnotation: Leaf;
  ExistsTypeAnnotation: Leaf;
  ThisTypeAnnotation: Leaf;
  SymbolTypeAnnotation: Leaf;
  NumberTypeAnnotation: Leaf;
  BigIntTypeAnnotation: Leaf;
  StringTypeAnnotation: Leaf;
  BooleanTypeAnnotation: Leaf;
  StringLiteralTypeAnnotation: { value: string; raw: string };
  NumberLiteralTypeAnnotation: { value: number; raw: string };
  BigIntLiteralTypeAnnotation: { raw: string };
  BooleanLiteralTypeAnnotation: { value: boolean; raw: string };
  TemplateLiteralTypeAnnotation: { quasis: Node<'TemplateElement'>[]; types: Node[] };
  NullableTypeAnnotation: { typeAnnotation: Node };
  ArrayTypeAnnotation: { elementType: Node };
  IndexedAccessType: { objectType: Node; indexType: Node };
  OptionalIndexedAccessType: { objectType: Node; indexType: Node; optional: boolean };
  UnionTypeAnnotation: { types: Node[] };
  IntersectionTypeAnnotation: { types: Node[] };
  KeyofTypeAnnotation: { argument: Node };
  TypeOperator: { operator: string; typeAnnotation: Node };
  GenericTypeAnnotation: Applied & { id: Node };
  QualifiedTypeIdentifier: Qualified;
  QualifiedTypeofIdentifier: Qualified;
  TypeofTypeAnnotation: Applied & { argument: Node };
  ImportType: { source: Node<'Literal'> };
  TupleTypeAnnotation: { elementTypes: Node[]; inexact: boolean };
  TupleTypeElement: { elementType: Node; optional: boolean };
  TupleTypeLabeledElement: HasVariance & { label: Node<'Identifier'>; elementType: Node; optional: boolean };
  TupleTypeSpreadElement: { label: Node<'Identifier'> | null; typeAnnotation: Node };
  ObjectTypeAnnotation: {
    properties: Node<'ObjectTypeProperty' | 'ObjectTypeSpreadProperty' | 'ObjectTypeMappedTypeProperty'>[];
    indexers: Node<'ObjectTypeIndexer'>[];
    callProperties: Node<'ObjectTypeCallProperty'>[];
    internalSlots: Node<'ObjectTypeInternalSlot'>[];
    exact: boolean;
    inexact: boolean;
  };
  ObjectTypeProperty: HasVariance & {
    key: Node;
    value: Node;
    kind: 'init' | 'get' | 'set';
    method: boolean;
    optional: boolean;
    static: boolean;
    proto: boolean;
    computed?: boolean;
  };
  ObjectTypeSpreadProperty: { argument: Node };
  ObjectTypeIndexer: HasVariance & { id: Node | null; key: Node; value: Node; static: boolean };
  ObjectTypeCallProperty: { value: Node<'FunctionTypeAnnotation'>; static: boolean };
  ObjectTypeInternalSlot: Named & { value: Node; optional: boolean; static: boolean; method: boolean };
  ObjectTypeMappedTypeProperty: HasVariance & {
    keyTparam: Node<'TypeParameter'>;
    propType: Node;
    sourceType: Node;
    nameType: Node | null;
    optional: string | null;
  };
  InterfaceTypeAnnotation: InterfaceFields;
  FunctionTypeAnnotation: SignatureFields;
  HookTypeAnnotation: SignatureFields;
  ConstructorTypeAnnotation: SignatureFields;
  FunctionTypeParam: { name: Node<'Identifier'> | null; typeAnnotation: Node; optional: boolean };
  TypePredicate: { parameterName: Node; typeAnnotation: Node | null; kind: 'implies' | 'asserts' | null };
  ConditionalTypeAnnotation: { checkType: Node; extendsType: Node; trueType: Node; falseType: Node };
  InferTypeAnnotation: { typeParameter: Node<'TypeParameter'> };
  TypeParameterDeclaration: { params: Node<'TypeParameter'>[] };
  TypeParameterInstantiation: { params: Node[] };
  TypeParameter: HasVariance & {
    name: string;
    const: boolean;
    bound: Node | null;
    default: Node | null;
    usesExtendsBound: boolean;
  };

  // Components
  ComponentDeclaration: Named &
    Generic & {
      params: Node<'ComponentParameter' | 'RestElement'>[];
      body: Node<'BlockStatement'>;
      rendersType: Node<'TypeOperator'> | null;
      async?: boolean;
    };
  DeclareComponent: Named &
    Generic & {
      params: Node<'ComponentParameter' | 'RestElement'>[];
      rendersType: Node<'TypeOperator'> | null;
    };
  ComponentParameter: { name: Node<'Identifier' | 'Literal'>; local: Node; shorthand: boolean };
  ComponentTypeAnnotation: Generic & {
    params: Node<'ComponentTypeParameter'>[];
    rest: Node<'ComponentTypeParameter'> | null;
    rendersType: Node<'TypeOperator'> | null;
  };
  ComponentTypeParameter: { name: Node | null; typeAnnotation: Node; optional: boolean };

  // Enums
  EnumDeclaration: Named & { body: Node<'EnumBody'>; const?: boolean };
  DeclareEnum: Named & { body: Node<'EnumBody'>; const?: boolean };
  EnumBody: {
    members: Node<
      | 'EnumDefaultedMember'
      | 'EnumStringMember'
      | 'EnumNumberMember'
      | 'EnumBooleanMember'
      | 'EnumBigIntMember'
    >[];
    explicitType: string | null;
    hasUnknownMembers: boolean;
  };
  EnumDefaultedMember: Named;
  EnumStringMember: EnumMember;
  EnumNumberMember: EnumMember;
  EnumBooleanMember: EnumMember;
  EnumBigIntMember: EnumMember;

  // Records
  RecordDeclaration: Named &
    Generic & { implements: Node<'RecordDeclarationImplements'>[]; body: Node<'RecordDeclarationBody'> };
  RecordDeclarationBody: {
    elements: Node<'RecordDeclarationProperty' | 'RecordDeclarationStaticProperty' | 'MethodDefinition'>[];
  };
  RecordDeclarationImplements: Applied & { id: Node };
  RecordDeclarationProperty: Annotated & { key: Node; defaultValue: Node | null };
  RecordDeclarationStaticProperty: Annotated & { key: Node; value: Node };
  RecordExpression: Applied & { recordConstructor: Node; properties: Node<'RecordExpressionProperties'> };
  RecordExpressionProperties: { properties: Node<'Property' | 'SpreadElement'>[] };

  // Match
  MatchExpression: { argument: Node; cases: Node<'MatchExpressionCase'>[] };
  MatchStatement: { argument: Node; cases: Node<'MatchStatementCase'>[] };
  MatchExpressionCase: MatchCase;
  MatchStatementCase: MatchCase;
  MatchWildcardPattern: Leaf;
  MatchLiteralPattern: { literal: Node<'Literal'> };
  MatchUnaryPattern: { operator: string; argument: Node<'Literal'> };
  MatchIdentifierPattern: Named;
  MatchMemberPattern: { base: Node; property: Node };
  MatchBindingPattern: Named & { kind: string };
  MatchOrPattern: { patterns: Node[] };
  MatchAsPattern: { pattern: Node; target: Node<'Identifier' | 'MatchBindingPattern'> };
  MatchArrayPattern: { elements: Node[]; rest: Node<'MatchRestPattern'> | null };
  MatchObjectPattern: MatchProperties;
  MatchInstancePattern: { targetConstructor: Node; properties: Node<'MatchInstanceObjectPattern'> };
  MatchInstanceObjectPattern: MatchProperties;
  MatchObjectPatternProperty: { key: Node; pattern: Node; shorthand: boolean };
  MatchRestPattern: { argument: Node<'MatchBindingPattern'> | null };
}

export type NodeType = keyof Fields;

interface Placed<T> {
  type: T;
  range: Range;
  /** The program is its own parent, so that `node.parent.type` is always safe to read. */
  parent: Node;
  depth: number;
}

type Nodes = { [K in NodeType]: Placed<K> & Fields[K] };

export type Node<T extends NodeType = NodeType> = Nodes[T];

export interface Comment {
  type: 'Block' | 'Line';
  value: string;
  range: Range;
}

export type FunctionNode = Node<
  'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression' | 'HookDeclaration'
>;
export type ClassNode = Node<'ClassDeclaration' | 'ClassExpression'>;
export type SignatureNode = Node<
  'FunctionTypeAnnotation' | 'HookTypeAnnotation' | 'ConstructorTypeAnnotation'
>;
