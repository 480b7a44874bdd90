// Follows types backwards: from an expression to the declarations that it got its type from.
import * as ts from '../compiler/typescript';
import { accessNamedBy, hasBody, isInvocation, returnedBy } from '../syntax/nodes';
import type { Context } from './context';
import { valueDeclarationOf } from './symbols';

const MAX_NODES = 1500;

/** The whole expression or declaration that a node is part of, within its statement and its function. */
function surroundingsOf(node: ts.Node): ts.Node {
  const isWhole = (candidate: ts.Node): boolean =>
    ts.isStatement(candidate) ||
    ts.isClassElement(candidate) ||
    !candidate.parent ||
    ts.isStatement(candidate.parent);
  return ts.findAncestor(node, isWhole) ?? node;
}

/** The children from which a node takes its type. */
function partsOf(node: ts.Node): ts.Node[] {
  if (ts.isClassLikeDeclaration(node)) return node.members.filter(ts.isConstructorDeclaration);
  if (ts.isSourceFile(node) || ts.isModuleDeclaration(node) || ts.isBlock(node)) return [];
  if (hasBody(node)) return [...node.parameters, ...(node.type ? [node.type] : returnedBy(node))];
  const parts: ts.Node[] = [];
  node.forEachChild((child) => void parts.push(child));
  return parts;
}

/** Where else a declaration gets its type from. */
function feedersOf(node: ts.Node, context: Context): ts.Node[] {
  if (ts.isMemberName(node)) return context.ownDeclarationsOf([node]).flat();
  if (ts.isBindingElement(node)) return [node.parent.parent];
  if (ts.isParameterDeclaration(node) && !node.type && isInvocation(node.parent.parent))
    return [node.parent.parent];
  if (ts.isVariableDeclaration(node) && ts.isForOfStatement(node.parent.parent))
    return [node.parent.parent.expression];
  if (ts.isVariableDeclaration(node) && ts.isForInStatement(node.parent.parent))
    return [node.parent.parent.expression];
  return [];
}

/** The parameter that an argument is given for. `own` passes over those of libraries, whose files are large to fetch. */
export function parameterFor(
  argument: ts.Node,
  { checker, catalog }: Context,
  only?: 'own',
): ts.ParameterDeclaration | undefined {
  const call = argument.parent;
  if (!call || !isInvocation(call)) return undefined;
  const index = call.arguments?.indexOf(argument as ts.Expression) ?? -1;
  const signature = index < 0 ? undefined : checker.getResolvedSignature(call);
  if (only && !(signature?.declaration && catalog.holds(signature.declaration))) return undefined;
  const declaration = valueDeclarationOf(signature?.getParameters()[index]);
  return declaration && ts.isParameterDeclaration(declaration) ? declaration : undefined;
}

/** Gives the nodes of one step at a time, so that the names in them can be looked up together. */
function* stepsFrom(
  node: ts.Node,
  context: Context,
  steps: number,
  enters: (part: ts.Node) => boolean,
): Generator<ts.Node[]> {
  const seen = new Set<ts.Node>();
  const parameter = parameterFor(node, context, 'own');
  let level = [accessNamedBy(node) ?? node, ...(parameter ? [parameter] : [])];
  for (let step = 0; step <= steps; step++) {
    const visited: ts.Node[] = [];
    const stack = level.reverse();
    for (let current; seen.size < MAX_NODES && (current = stack.pop());) {
      if (seen.has(current)) continue;
      seen.add(current);
      visited.push(current);
      // An annotation hides the value behind it, unless the error is that the two disagree.
      const isAnnotated = ts.hasInitializer(current) && (current as ts.AnyNode).type;
      const isHidden = isAnnotated && step > 0 && current !== node.parent;
      if (!isHidden) stack.push(...partsOf(current).filter(enters).reverse());
    }
    yield visited;
    if (step === steps) return;
    context.ownDeclarationsOf(visited.filter(ts.isMemberName));
    const next = visited.flatMap((each) => feedersOf(each, context));
    level = step === 0 && node.parent ? [...next, surroundingsOf(node)] : next;
  }
}

/** The nodes that have a part in the types around an error, the nearest first, up to some steps away. */
export function* sourcesOf(node: ts.Node, context: Context, steps: number): Generator<ts.Node> {
  for (const visited of stepsFrom(node, context, steps, () => true)) yield* visited;
}

const mayLeadToValue = (part: ts.Node): boolean =>
  !ts.isTypeNode(part) ||
  ts.isExpressionWithTypeArguments(part) ||
  part.getSourceFile().text.slice(part.pos, part.end).includes('typeof');

/** The same for many errors in step, with one round trip for each step, and without the types that name no value. */
export function valueSourcesOf(nodes: readonly ts.Node[], context: Context, steps: number): ts.Node[][] {
  const calls = nodes.flatMap(({ parent }) => (parent && isInvocation(parent) ? parent : []));
  context.checker.askEach(
    'getResolvedSignature',
    calls.map((call) => [call]),
  );
  const searches = nodes.map((node) => ({
    found: [] as ts.Node[],
    rest: stepsFrom(node, context, steps, mayLeadToValue),
  }));
  for (let step = 0; step <= steps; step++) {
    const names = searches.flatMap(({ found, rest }) => {
      const visited: ts.Node[] = rest.next().value;
      found.push(...visited);
      return visited.filter(ts.isMemberName);
    });
    if (step < steps) context.ownDeclarationsOf(names);
  }
  return searches.map(({ found }) => found);
}
