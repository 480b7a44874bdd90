import ts from 'typescript';
import type { Context } from './inference/context';
import { MISMATCH } from './inference/mismatch';
import { holderOfSeed, nearSources, presentTypesExpectedOf, typeSeed } from './inference/seeds';
import { defineRepair, type Proposal } from './repair';
import { assertType, plainType } from './syntax/edits';

const isLiteral = (node: ts.Node): boolean =>
  ts.isStringLiteralLike(node) || ts.isNumericLiteral(node) || [ts.SyntaxKind.TrueKeyword, ts.SyntaxKind.FalseKeyword].includes(node.kind);

/** A literal that a declaration takes its type from, and widens. */
function isWidened(node: ts.Node): node is ts.Expression {
  const isCompound = (ts.isObjectLiteralExpression(node) && node.properties.length > 0) || (ts.isArrayLiteralExpression(node) && node.elements.length > 0);
  const holder = isCompound || isLiteral(node) ? holderOfSeed(node as ts.Expression) : undefined;
  if (!holder || ts.isPropertyAssignment(holder)) return false;
  return isCompound || !(ts.getCombinedNodeFlags(holder) & ts.NodeFlags.Const);
}

function plant(literal: ts.Expression, context: Context): (Proposal | undefined)[] {
  const holder = holderOfSeed(literal);
  const uses = holder ? context.usesOf(holder) : [];
  const declared = presentTypesExpectedOf(uses, context).filter((type) => !uses.every((use) => context.fits(context.typeOf(use), type)));
  return [
    ...declared.slice(0, 1).map((type) => typeSeed(literal, context, type)),
    isLiteral(literal) ? undefined : assertType(literal, plainType('const')),
  ];
}

export default defineRepair({
  name: 'const-literals',
  summary: 'A literal that TypeScript widens, and Flow did not, keeps its narrow type',
  rank: 'type',
  codes: [...MISMATCH, 2556, 7053],
  *propose({ node }, context) {
    for (const source of context.once(nearSources, node)) if (isWidened(source)) yield* context.once(plant, source);
  },
});
