import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { overriddenBy } from '../inference/parameters';
import { ownDeclarationOf } from '../inference/symbols';
import { defineRepair, type Proposal } from '../repair';
import { insert } from '../syntax/edits';
import { identifiersOf, isThis } from '../syntax/nodes';

/** Under `munge_underscores`, Flow takes each class's `_field` for its own. At run time they are one. */
const isMunged = (node: ts.Node): node is ts.PropertyDeclaration =>
  ts.isPropertyDeclaration(node) && node.type !== undefined && /^_[^_]/.test(node.name.getText());

function baseOf(field: ts.PropertyDeclaration, context: Context): ts.PropertyDeclaration | undefined {
  const [symbol] = overriddenBy(field, context);
  const base = symbol && ownDeclarationOf(symbol, context.catalog);
  return base && isMunged(base) && !context.fits(context.typeOf(field), context.typeOf(base))
    ? base
    : undefined;
}

function widen(base: ts.PropertyDeclaration, context: Context): Proposal | undefined {
  const [name, subject] = [base.name.getText(), base.type];
  if (!subject || ts.isFunctionTypeNode(subject)) return undefined;
  const added = context
    .filesAt(context.catalog.filesNaming(name))
    .flatMap((file) => identifiersOf(file).get(name) ?? [])
    .map(({ parent }) => parent)
    .filter(isMunged)
    .filter((field) => baseOf(field, context) === base)
    .flatMap((field) => context.spell(base, context.typeOf(field)) ?? [])
    .filter(({ text }) => !text.includes('=>'));
  const text = [...new Set(added.map((type) => ` | ${type.text}`))].join('');
  const imports = added.flatMap((type) => type.imports);
  return text ? { subject, edits: [insert(subject.end, text)], imports } : undefined;
}

export default defineRepair({
  name: 'subclass-fields',
  summary: 'A `_field` to which subclasses give types of their own holds any of them',
  rank: 'type',
  loosens: true,
  codes: [2345, 2416],
  *propose({ node }, context) {
    // Such a field also keeps `this` from being one of its base class.
    const members = isThis(node) ? ts.findAncestor(node, ts.isClassLikeDeclaration)?.members : [node.parent];
    for (const field of members?.filter(isMunged) ?? []) {
      const base = baseOf(field, context);
      if (base) yield context.once(widen, base);
    }
  },
});
