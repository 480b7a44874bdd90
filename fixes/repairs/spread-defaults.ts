import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { ownDeclarationOf } from '../inference/symbols';
import { defineRepair } from '../repair';
import { insert } from '../syntax/edits';

const OVERWRITTEN = 2783;

function requiredBy(spread: ts.AnyNode, name: string, context: Context): ts.Declaration | undefined {
  const symbol = spread.expression && context.typeOf(spread.expression).getProperty(name);
  return symbol && !(symbol.flags & ts.SymbolFlags.Optional) && symbol.declarations.length === 1
    ? ownDeclarationOf(symbol, context.catalog)
    : undefined;
}

export default defineRepair({
  name: 'spread-defaults',
  summary: 'A property that gets a default before its object is spread may be absent from that object',
  rank: 'type',
  loosens: true,
  codes: [OVERWRITTEN],
  *propose({ node }, context) {
    const property: ts.AnyNode | undefined = ts.findAncestor(
      node,
      ({ parent }) => ts.isObjectLiteralExpression(parent) || ts.isJsxAttributes(parent),
    );
    const name = property?.name?.getText();
    if (!property || !name) return;
    const all: readonly ts.AnyNode[] = (property.parent as ts.ObjectLiteralExpression).properties;
    const later = all.slice(all.indexOf(property) + 1);
    // What is written again after the spread is no default.
    if (later.some((each) => each.name?.getText() === name)) return;
    for (const spread of later.filter((each) => !each.name)) {
      const subject = requiredBy(spread, name, context);
      if (subject && ts.isPropertySignatureDeclaration(subject))
        yield { subject, edits: [insert(subject.name.end, '?')] };
    }
  },
});
