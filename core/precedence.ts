// The one place that decides on parentheses, for types and expressions alike.
import type { Node } from './ast';
import { is } from './nodes';

/** How tightly a piece of code binds, from the loosest. */
export enum Precedence {
  Sequence,
  /** Assignments, arrows and `yield`; function and conditional types. */
  Arrow,
  Conditional,
  /** `as` and `satisfies`. They bind tighter than this, but are hard to read beside an operator. */
  Cast,
  /** Binary and logical operators; union types. */
  Union,
  Intersection,
  /** Unary operators and `await`; `keyof`, `readonly` and `infer`. */
  Prefix,
  /** `typeof x` as a type, which reads wrongly before `[`. */
  Query,
  Primary,
}

const PRECEDENCES: Partial<Record<string, Precedence>> = {
  SequenceExpression: Precedence.Sequence,
  AssignmentExpression: Precedence.Arrow,
  ArrowFunctionExpression: Precedence.Arrow,
  YieldExpression: Precedence.Arrow,
  FunctionTypeAnnotation: Precedence.Arrow,
  HookTypeAnnotation: Precedence.Arrow,
  ConstructorTypeAnnotation: Precedence.Arrow,
  ComponentTypeAnnotation: Precedence.Arrow,
  ConditionalTypeAnnotation: Precedence.Arrow,
  ConditionalExpression: Precedence.Conditional,
  AsExpression: Precedence.Cast,
  AsConstExpression: Precedence.Cast,
  SatisfiesExpression: Precedence.Cast,
  BinaryExpression: Precedence.Union,
  LogicalExpression: Precedence.Union,
  UnionTypeAnnotation: Precedence.Union,
  IntersectionTypeAnnotation: Precedence.Intersection,
  UnaryExpression: Precedence.Prefix,
  UpdateExpression: Precedence.Prefix,
  AwaitExpression: Precedence.Prefix,
  NullableTypeAnnotation: Precedence.Prefix,
  KeyofTypeAnnotation: Precedence.Prefix,
  TypeOperator: Precedence.Prefix,
  InferTypeAnnotation: Precedence.Prefix,
  // Without parentheses, what follows would join the chain.
  ChainExpression: Precedence.Prefix,
  TypeofTypeAnnotation: Precedence.Query,
};

export function precedenceOf(node: Node): Precedence {
  return PRECEDENCES[node.type] ?? Precedence.Primary;
}

/** The loosest code that may stand in `node`'s place without parentheses. */
export function precedenceRequiredAt(node: Node): Precedence {
  const { parent } = node;
  switch (parent.type) {
    case 'UnionTypeAnnotation':
      return Precedence.Union;
    case 'IntersectionTypeAnnotation':
      return Precedence.Intersection;
    case 'NullableTypeAnnotation':
    case 'KeyofTypeAnnotation':
    case 'TypeOperator':
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'UnaryExpression':
    case 'AwaitExpression':
      return is(parent, 'BinaryExpression') && parent.operator === '**'
        ? Precedence.Primary
        : Precedence.Prefix;
    case 'ArrayTypeAnnotation':
    case 'UpdateExpression':
    case 'NonNullExpression':
    case 'TaggedTemplateExpression':
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'Decorator':
      return Precedence.Primary;
    case 'TupleTypeElement':
      return parent.optional ? Precedence.Primary : Precedence.Arrow;
    case 'IndexedAccessType':
    case 'OptionalIndexedAccessType':
      return parent.objectType === node ? Precedence.Primary : Precedence.Arrow;
    case 'MemberExpression':
      return parent.object === node ? Precedence.Primary : Precedence.Arrow;
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === node ? Precedence.Primary : Precedence.Arrow;
    case 'ConditionalTypeAnnotation':
      return parent.checkType === node || parent.extendsType === node ? Precedence.Union : Precedence.Arrow;
    case 'ConditionalExpression':
      return parent.test === node ? Precedence.Union : Precedence.Arrow;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node ? Precedence.Primary : Precedence.Arrow;
    case 'AsExpression':
    case 'AsConstExpression':
    case 'SatisfiesExpression':
      return parent.expression === node ? Precedence.Cast : Precedence.Arrow;
    default:
      return Precedence.Arrow;
  }
}

const LEADING_COMMENTS = /^(\s|\/\/.*|\/\*[^]*?\*\/)+/;
const READS_AS_STATEMENT = /^(\{|(function|class|async\s+function)\b|let\s*\[)/;

/** Whether `code` in `node`'s place would open a statement or an arrow's body and be read as a block or a declaration. */
export function wouldBeMisread(node: Node, code: string): boolean {
  if (!node.type.endsWith('Expression')) return false;
  const text = code.replace(LEADING_COMMENTS, '');
  if (!READS_AS_STATEMENT.test(text)) return false;
  for (let at = node; at.type !== 'Program'; at = at.parent) {
    const { parent } = at;
    if (is(parent, 'ArrowFunctionExpression')) return parent.body === at && text.startsWith('{');
    if (is(parent, 'ExportDefaultDeclaration')) return !text.startsWith('{');
    if (is(parent, 'ExpressionStatement')) return parent.range[0] === at.range[0];
    if (parent.range[0] !== at.range[0]) return false;
  }
  return false;
}
