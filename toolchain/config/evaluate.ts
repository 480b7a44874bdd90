// What an expression in a config may come to, found without running it.
import type { Node } from '../../core/ast';
import { is, isFunction, nameOf, pathOf, requiredLiteral, walk, withoutCasts } from '../../core/nodes';
import type { ConfigFile } from './config-file';

export interface Expression<T extends Node = Node> {
  file: ConfigFile;
  node: T;
  /** The call that resolves each member of this list, and so can take nothing but names. */
  resolvedBy?: Expression | undefined;
}

const MAX_DEPTH = 24;
/** Calls whose result is as good as their first argument. */
const PASSES_ON = /^(defineConfig|defineProject|(Object\.)?freeze|require\.resolve|Promise\.resolve)$/;
/** Methods whose result is as good as the list that they are called on. */
const KEEPS_LIST = new Set(['filter', 'slice', 'flat']);

export const dottedNameOf = (node: Node): string =>
  pathOf(node)
    .map((part) => nameOf(part) ?? '?')
    .join('.');

function resultsOf(body: Node): Node[] {
  if (!is(body, 'BlockStatement')) return [body];
  const results: Node[] = [];
  walk(body, (node) => {
    if (is(node, 'ReturnStatement') && node.argument) results.push(node.argument);
    return !isFunction(node);
  });
  return results;
}

/** The expressions that a file exports, or that it is. */
export function exportsOf(file: ConfigFile): Expression[] {
  const { source } = file;
  if (!source) return [];
  const nodes =
    file.format === 'code'
      ? [
          ...source.nodes('ExportDefaultDeclaration').map(({ declaration }) => declaration),
          ...source
            .nodes('AssignmentExpression')
            .flatMap(({ left, right }) => (dottedNameOf(left) === 'module.exports' ? right : [])),
        ]
      : source.program.body.flatMap((statement) =>
          is(statement, 'ExpressionStatement') ? statement.expression : [],
        );
  return nodes.map((node) => ({ file, node }));
}

/** The module that a name or a member of it was imported or required from, or that a call requires. */
export function moduleOf({ file, node }: Expression): string | undefined {
  const [root] = pathOf(withoutCasts(node));
  const declaration = is(root, 'Identifier') ? file.source?.scopes.bindingOf(root)?.declaration : undefined;
  if (!declaration) return nameOf(requiredLiteral(root));
  if (is(declaration.parent, 'ImportDeclaration')) return nameOf(declaration.parent.source);
  const init =
    is(declaration, 'VariableDeclarator') && declaration.init ? pathOf(declaration.init)[0] : undefined;
  return nameOf(requiredLiteral(init));
}

/** The values of a property, among an object's own and those that it spreads. The last one wins. */
export function propertyOf(
  object: Expression<Node<'ObjectExpression'>>,
  key: string,
  depth = 0,
): Expression[] {
  const { file, node } = object;
  for (const property of node.properties.toReversed()) {
    if (is(property, 'Property')) {
      if (!property.computed && nameOf(property.key) === key) return [{ file, node: property.value }];
      continue;
    }
    const found = evaluate({ file, node: property.argument }, depth + 1).flatMap((each) =>
      isObject(each) ? propertyOf(each, key, depth + 1) : [],
    );
    if (found.length > 0) return found;
  }
  return [];
}

export const isObject = (place: Expression): place is Expression<Node<'ObjectExpression'>> =>
  is(place.node, 'ObjectExpression');
export const isArray = (place: Expression): place is Expression<Node<'ArrayExpression'>> =>
  is(place.node, 'ArrayExpression');

function stepFromName(file: ConfigFile, name: Node): Expression[] | undefined {
  const declaration = file.source?.scopes.bindingOf(name)?.declaration;
  if (is(declaration, 'FunctionDeclaration')) return [{ file, node: declaration }];
  if (is(declaration, 'VariableDeclarator') && is(declaration.id, 'Identifier') && declaration.init)
    return [{ file, node: declaration.init }];
  const neighbour =
    is(declaration, 'ImportDefaultSpecifier') && file.neighbour(moduleOf({ file, node: name }) ?? '');
  return neighbour ? exportsOf(neighbour) : undefined;
}

/** `require.resolve`, or a function that only hands its parameter to that. */
function isResolver(node: Node | undefined): boolean {
  if (!node) return false;
  if (!isFunction(node)) return dottedNameOf(node) === 'require.resolve';
  const [result, other] = resultsOf(node.body);
  return (
    !other &&
    is(result, 'CallExpression') &&
    dottedNameOf(result.callee) === 'require.resolve' &&
    is(result.arguments[0], 'Identifier') &&
    result.arguments[0].name === nameOf(node.params[0])
  );
}

function stepFromCall(
  file: ConfigFile,
  call: Node<'CallExpression'>,
  depth: number,
): Expression[] | undefined {
  const {
    callee,
    arguments: [first],
  } = call;
  const required = nameOf(requiredLiteral(call));
  const neighbour = required === undefined ? undefined : file.neighbour(required);
  if (neighbour) return exportsOf(neighbour);
  if (first && PASSES_ON.test(dottedNameOf(callee)) && (call.arguments.length === 1 || is(first, 'Literal')))
    return [{ file, node: first }];
  if (is(callee, 'MemberExpression')) {
    const method = nameOf(callee.property) ?? '';
    if (method === 'map' && isResolver(first))
      return [{ file, node: callee.object, resolvedBy: { file, node: call } }];
    if (KEEPS_LIST.has(method) || method === 'concat') return [{ file, node: callee.object }];
  }
  const results =
    required === undefined && is(callee, 'Identifier') ? evaluate({ file, node: callee }, depth + 1) : [];
  return results.some(({ node }) => is(node, 'ObjectExpression', 'ArrayExpression', 'Literal'))
    ? results
    : undefined;
}

function stepFrom({ file, node }: Expression, depth: number): Expression[] | undefined {
  const here = (nodes: readonly Node[]): Expression[] => nodes.map((each) => ({ file, node: each }));
  if (withoutCasts(node) !== node) return here([withoutCasts(node)]);
  if (isFunction(node)) return resultsOf(node.body).length > 0 ? here(resultsOf(node.body)) : undefined;
  switch (node.type) {
    case 'Identifier':
      return stepFromName(file, node);
    case 'CallExpression':
      return stepFromCall(file, node, depth);
    case 'AwaitExpression':
      return here([node.argument]);
    case 'AssignmentExpression':
      return here([node.right]);
    case 'ConditionalExpression':
      return here([node.consequent, node.alternate]);
    case 'LogicalExpression':
      return here(node.operator === '&&' ? [node.right] : [node.left, node.right]);
    case 'MemberExpression': {
      const key = node.computed ? undefined : nameOf(node.property);
      const found = evaluate({ file, node: node.object }, depth + 1).flatMap((each) =>
        key !== undefined && isObject(each) ? propertyOf(each, key, depth + 1) : [],
      );
      return found.length > 0 ? found : undefined;
    }
    default:
      return undefined;
  }
}

/** Follows names, conditions, functions and the project's other files, as far as literals or what cannot be known. */
export function evaluate(place: Expression, depth = 0): Expression[] {
  const next = depth < MAX_DEPTH ? stepFrom(place, depth) : undefined;
  return next
    ? next.flatMap((each) =>
        evaluate({ ...each, resolvedBy: place.resolvedBy ?? each.resolvedBy }, depth + 1),
      )
    : [place];
}
