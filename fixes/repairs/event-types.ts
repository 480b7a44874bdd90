import * as ts from '../compiler/typescript';
import { conflictsAt, type Pair } from '../inference/conflicts';
import type { Context } from '../inference/context';
import { mismatchesAt } from '../inference/mismatch';
import { ownDeclarationOf } from '../inference/symbols';
import { has } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { plainType, replaceType, together } from '../syntax/edits';
import { calleeNameOf } from '../syntax/nodes';

/** React's events wrap those of the DOM, and have their names. */
const isSynthetic = (event: ts.Type): boolean => event.getProperty('nativeEvent') !== undefined;

const isListener = ({ parent }: ts.Node): boolean =>
  ts.isCallExpression(parent) && /^(add|remove)EventListener$/.test(calleeNameOf(parent) ?? '');

/** `site` is the attribute's value, the tag or the argument by which the handler is given. */
function swap(site: ts.Node, { actual, expected }: Pair, context: Context): Proposal | undefined {
  const isInTag = ts.isJsxExpression(site.parent) || ts.isJsxOpeningLikeElement(site.parent);
  if (!(isInTag || isListener(site)) || !has(actual, ts.TypeFlags.Object)) return undefined;
  const [symbol] = actual.getCallSignatures()[0]?.getParameters() ?? [];
  const parameter = symbol && ownDeclarationOf(symbol, context.catalog);
  const written = parameter && ts.isParameterDeclaration(parameter) ? parameter.type : undefined;
  if (!written || !ts.isTypeReferenceNode(written) || !written.typeName.getText().endsWith('Event'))
    return undefined;
  const declared = context.typeOf(written);
  if (isInTag) {
    const given = expected.getNonNullableType().getCallSignatures()[0]?.getTypeParameterAtPosition(0);
    const isMixedUp = given && isSynthetic(given) && !isSynthetic(declared);
    return isMixedUp ? replaceType(written, context.spell(written, given)) : undefined;
  }
  const name = declared.getSymbol()?.name.replace(/^(Synthetic|Change|Form)Event$/, 'Event');
  if (!name || !isSynthetic(declared)) return undefined;
  const { checker } = context;
  const isHidden =
    checker.resolveName(name, ts.SymbolFlags.Type, written) !==
    checker.resolveName(name, ts.SymbolFlags.Type);
  return replaceType(written, plainType(isHidden ? `globalThis.${name}` : name));
}

export default defineRepair({
  name: 'event-types',
  summary: "A handler takes React's event where a tag calls it, and the DOM's where a listener does",
  rank: 'type',
  loosens: true,
  codes: [2322, 2345, 2769],
  *propose({ node }, context) {
    for (const mismatch of context.once(mismatchesAt, node)) yield swap(mismatch.value, mismatch, context);
    if (!ts.isJsxOpeningLikeElement(node.parent)) return;
    // Those that are spread into a tag share one error, which only all of them together remove.
    const swaps = context.once(conflictsAt, node).flatMap((conflict) => swap(node, conflict, context) ?? []);
    if (new Set(swaps.map(({ subject }) => subject.getSourceFile())).size === 1)
      yield together(
        [...new Map(swaps.map((each) => [each.subject, each])).values()].sort(
          (a, b) => a.subject.pos - b.subject.pos,
        ),
      );
  },
});
