// Follows types backwards: from an expression to the declarations that it got its type from.
import * as ts from '../compiler/typescript';
import { accessNamedBy, hasBody, isInvocation, perNode, returnedBy } from '../syntax/nodes';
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

/** The nodes from which one node takes its type without a step through a name. Many errors lead to the same. */
export interface Region {
  nodes: readonly ts.Node[];
  names: readonly ts.Node[];
}

type Enters = (part: ts.Node) => boolean;

const isAnnotated = (node: ts.Node): boolean => ts.hasInitializer(node) && !!(node as ts.AnyNode).type;

function regionFrom(root: ts.Node, enters: Enters, hides: (node: ts.Node) => boolean): Region {
  const nodes: ts.Node[] = [];
  const stack = [root];
  for (let current; nodes.length < MAX_NODES && (current = stack.pop());) {
    nodes.push(current);
    if (!hides(current)) stack.push(...partsOf(current).filter(enters).reverse());
  }
  return { nodes, names: nodes.filter(ts.isMemberName) };
}

const regionsBy = perNode((enters: Enters) =>
  perNode((root: ts.Node): Region => regionFrom(root, enters, isAnnotated)),
);

function rootsBehind({ nodes, names }: Region, context: Context): ts.Node[] {
  context.ownDeclarationsOf(names);
  return [...new Set(nodes.flatMap((node) => feedersOf(node, context)))];
}

/** Gives the regions of one step at a time, so that the names in them can be looked up together. */
function* stepsFrom(node: ts.Node, context: Context, steps: number, enters: Enters): Generator<Region[]> {
  const { parent } = node;
  const parameter = parameterFor(node, context, 'own');
  // An annotation hides the value behind it, unless the error is that the two disagree.
  const regionOf = (root: ts.Node): Region =>
    parent && isAnnotated(parent) && ts.findAncestor(parent, (each) => each === root)
      ? regionFrom(root, enters, (each) => each !== parent && isAnnotated(each))
      : regionsBy(enters)(root);
  const first = [accessNamedBy(node) ?? node, ...(parameter ? [parameter] : [])];
  const seen = new Set(first);
  let level = first.map((root) => regionFrom(root, enters, () => false));
  let size = level.reduce((sum, { nodes }) => sum + nodes.length, 0);
  for (let step = 0; ; step++) {
    yield level;
    if (step === steps) return;
    context.ownDeclarationsOf(level.flatMap((region) => unfollowedNamesOf(region, context)));
    const roots = level.flatMap((region) => context.once(rootsBehind, region));
    level = [];
    for (const root of step === 0 && parent ? [...roots, surroundingsOf(node)] : roots) {
      if (size >= MAX_NODES) break;
      if (seen.has(root)) continue;
      seen.add(root);
      const region = regionOf(root);
      level.push(region);
      size += region.nodes.length;
    }
  }
}

const unfollowedNamesOf = (region: Region, context: Context): readonly ts.Node[] =>
  context.knows(rootsBehind, region) ? [] : region.names;

const always = (): boolean => true;

/** The nodes that have a part in the types around an error, the nearest first, up to some steps away. */
export function* sourcesOf(node: ts.Node, context: Context, steps: number): Generator<ts.Node> {
  for (const level of stepsFrom(node, context, steps, always)) for (const { nodes } of level) yield* nodes;
}

const mayLeadToValue = (part: ts.Node): boolean =>
  !ts.isTypeNode(part) ||
  ts.isExpressionWithTypeArguments(part) ||
  part.getSourceFile().text.slice(part.pos, part.end).includes('typeof');

/** The same for many errors in step, with one round trip for each step, and without the types that name no value. */
export function valueSourcesOf(nodes: readonly ts.Node[], context: Context, steps: number): Region[][] {
  const calls = nodes.flatMap(({ parent }) => (parent && isInvocation(parent) ? parent : []));
  context.checker.askEach(
    'getResolvedSignature',
    calls.map((call) => [call]),
  );
  const searches = nodes.map((node) => ({
    found: [] as Region[],
    rest: stepsFrom(node, context, steps, mayLeadToValue),
  }));
  for (let step = 0; step <= steps; step++) {
    const reached = new Set<Region>();
    for (const { found, rest } of searches) {
      for (const region of rest.next().value as Region[]) {
        found.push(region);
        reached.add(region);
      }
    }
    if (step === steps) break;
    context.ownDeclarationsOf([...reached].flatMap((region) => unfollowedNamesOf(region, context)));
    for (const region of reached) context.once(rootsBehind, region);
  }
  return searches.map(({ found }) => found);
}
