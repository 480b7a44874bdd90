import * as ts from '../compiler/typescript';
import { has, isFeatureless, membersOf, unionOf } from '../inference/types';
import { defineRepair } from '../repair';
import { assertType } from '../syntax/edits';

const SEARCH = /^(includes|indexOf|lastIndexOf|has)$/;

/** The list in which a value is looked for. To assert that it is an element would claim what the code is asking. */
export function listSearchedFor(value: ts.Node): ts.Expression | undefined {
  const call = value.parent;
  const callee = ts.isCallExpression(call) && call.arguments[0] === value ? call.expression : undefined;
  return callee && ts.isPropertyAccessExpression(callee) && SEARCH.test(callee.name.text)
    ? callee.expression
    : undefined;
}

export default defineRepair({
  name: 'searched-values',
  summary: 'A list is searched as one of a wider type, since the value need not be among its elements',
  rank: 'assertion',
  isEvident: true,
  codes: [2345],
  *propose({ node }, context) {
    const { checker } = context;
    const subject = listSearchedFor(node);
    if (!subject) return;
    const list = context.typeOf(subject).getNonNullableType();
    const kind = checker.isArrayLikeType(list)
      ? 'ReadonlyArray'
      : list.getSymbol()?.name.replace(/^Set$/, 'ReadonlySet');
    const [sought, element] = [context.typeOf(node), checker.getContextualType(node as ts.Expression)];
    if (!element || has(element, ts.TypeFlags.Never) || !/^Readonly(Array|Set)$/.test(kind ?? '')) return;
    // A value that can be none of the elements is a mistake.
    const isOpen = has(sought, ts.TypeFlags.Unknown | ts.TypeFlags.Null) || isFeatureless(checker, sought);
    if (
      !isOpen &&
      !membersOf(element).some((member) => context.fits(member, sought)) &&
      !context.fits(element, checker.getBaseTypeOfLiteralType(sought)) &&
      !context.fits(sought.getNonNullableType(), checker.getBaseTypeOfLiteralType(element))
    )
      return;
    for (const held of [unionOf(checker, [sought, element]), 'unknown'])
      yield assertType(subject, context.spell(subject, `${kind}<`, held, '>'));
  },
});
