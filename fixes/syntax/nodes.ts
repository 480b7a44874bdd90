// Finding one's way in TypeScript's syntax tree.
import * as ts from '../compiler/typescript';

/** The smallest node that holds a range. */
export function nodeAt(file: ts.SourceFile, start: number, end: number): ts.Node {
  const holdsRange = (child: ts.Node): ts.Node | undefined =>
    end <= child.end && start < child.end && child.getStart(file) <= start ? child : undefined;
  let node: ts.Node = file;
  for (let child; (child = node.forEachChild(holdsRange));) node = child;
  return node;
}

/** The nodes under `root` that pass a test, in source order. `enters` says which nodes to look into. */
export function findAll<T extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is T,
  enters: (node: ts.Node) => boolean = () => true,
): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    if (enters(node)) node.forEachChild(visit);
  };
  root.forEachChild(visit);
  return found;
}

export function withoutParentheses(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ? withoutParentheses(node.expression) : node;
}

export function withParentheses(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node.parent) ? withParentheses(node.parent) : node;
}

export const isAccess = (node: ts.Node): node is ts.AccessExpression =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

export const isInvocation = (node: ts.Node): node is ts.CallExpression | ts.NewExpression =>
  ts.isCallExpression(node) || ts.isNewExpression(node);

export const isFunctionValue = (node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node);

export const hasBody = (node: ts.Node): node is ts.FunctionLikeDeclaration & { body: ts.ConciseBody } =>
  ts.isFunctionLike(node) && (node as ts.AnyNode).body !== undefined;

/** The declared type of `parent` is the same for every node. */
export const functionOf = (parameter: ts.ParameterDeclaration): ts.SignatureDeclaration =>
  parameter.parent as ts.SignatureDeclaration;

export const isThis = (node: ts.Node): boolean => node.kind === ts.SyntaxKind.ThisKeyword;

const STORING_OPERATORS: readonly ts.SyntaxKind[] = [
  ts.SyntaxKind.EqualsToken,
  ts.SyntaxKind.BarBarEqualsToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
];

/** `a = b`, `a ||= b` or `a ??= b`. */
export const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && STORING_OPERATORS.includes(node.operatorToken.kind);

/** `a || b` or `a ?? b`. */
export const isFallback = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  [ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken].includes(node.operatorToken.kind);

/** The value that is assigned to an expression, if it is the target of an assignment. */
export function valueAssignedTo(target: ts.Node): ts.Expression | undefined {
  const { parent } = target;
  return isAssignment(parent) && parent.left === target ? parent.right : undefined;
}

/** The property access of which a node is the name. */
export function accessNamedBy(node: ts.Node): ts.PropertyAccessExpression | undefined {
  return ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : undefined;
}

/** The call of which an expression is the callee. */
export function callOf(callee: ts.Node): ts.CallExpression | ts.NewExpression | undefined {
  const { parent } = callee;
  return isInvocation(parent) && parent.expression === callee ? parent : undefined;
}

/** `f` for `f()` and `a.f()`. */
export function calleeNameOf({ expression }: ts.CallExpression | ts.NewExpression): string | undefined {
  if (ts.isPropertyAccessExpression(expression)) return expression.name.text;
  return ts.isIdentifier(expression) ? expression.text : undefined;
}

export function returnedBy({ body }: ts.FunctionLikeDeclaration): ts.Expression[] {
  if (!body) return [];
  if (!ts.isBlock(body)) return [body];
  const entersStatement = (node: ts.Node): boolean => !ts.isFunctionLike(node) && !ts.isExpression(node);
  return findAll(body, ts.isReturnStatement, entersStatement).flatMap(({ expression }) => expression ?? []);
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return (node as ts.AnyNode).modifiers?.some((modifier) => modifier.kind === kind) ?? false;
}

/** Caches what is computed from a node for as long as the node lives. */
export function perNode<N extends object, T>(compute: (node: N) => T): (node: N) => T {
  const cache = new WeakMap<N, T>();
  return (node) => {
    if (!cache.has(node)) cache.set(node, compute(node));
    return cache.get(node) as T;
  };
}

/** A file's identifiers by their text. */
export const identifiersOf = perNode((file: ts.SourceFile): ReadonlyMap<string, readonly ts.MemberName[]> => {
  const index = new Map<string, ts.MemberName[]>();
  for (const identifier of findAll(file, ts.isMemberName)) {
    const { text } = identifier;
    if (!index.get(text)?.push(identifier)) index.set(text, [identifier]);
  }
  return index;
});

function specifierIn(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  const isDynamic = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isDynamic ? node.arguments[0] : undefined;
}

const MODULE_SYNTAX: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.ImportDeclaration,
  ts.SyntaxKind.ExportDeclaration,
  ts.SyntaxKind.ImportEqualsDeclaration,
  ts.SyntaxKind.ExternalModuleReference,
]);

/** The strings by which a file names the modules whose types it sees. */
export const specifiersOf = perNode((file: ts.SourceFile): readonly ts.StringLiteral[] => {
  const isNested = /\bimport\s*\(|\bdeclare\s+module\b/.test(file.text);
  const enters = (node: ts.Node): boolean => isNested || MODULE_SYNTAX.has(node.kind);
  return findAll(file, ts.isStringLiteral, enters).filter(
    (literal) => specifierIn(literal.parent) === literal || specifierIn(literal.parent.parent) === literal,
  );
});

/** The first token that ends after an offset: the one that holds it, or the one that follows. */
export function tokenEndingAfter(node: ts.Node, offset: number): ts.Node {
  const child = node.getChildren().find((each) => each.end > offset && !ts.isJSDoc(each));
  return child ? tokenEndingAfter(child, offset) : node;
}

/** Undefined for an attribute that stands alone, and is `true`. */
export function valueOfAttribute({ initializer }: ts.JsxAttribute): ts.Expression | undefined {
  return initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
}
