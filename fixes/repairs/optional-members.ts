import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { MISMATCH, mismatchesAt, type Mismatch } from '../inference/mismatch';
import { declarationsOf } from '../inference/symbols';
import { has, isBuiltIn, isNullish, membersOf, withoutNullish } from '../inference/types';
import { defineRepair } from '../repair';
import { insert, together } from '../syntax/edits';

const OPTIONAL_BUT_REQUIRED = 2327;

const isOptional = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Optional) !== 0;

/** To Flow, `a?: T` fits `a: T | void`. */
function requiredInVain({ actual, expected }: Mismatch, context: Context): ts.PropertySignatureDeclaration[] {
  const { checker } = context;
  if ([actual, expected].some((type) => !has(type, ts.TypeFlags.StructuredOrInstantiable))) return [];
  const owner = withoutNullish(expected).getSymbol();
  const isEditable =
    !owner ||
    (!(owner.flags & ts.SymbolFlags.Class) &&
      (!(owner.flags & ts.SymbolFlags.Interface) ||
        owner.declarations.some((each) => context.catalog.holds(each))));
  if (!isEditable) return [];
  const present = withoutNullish(actual);
  if (!has(present, ts.TypeFlags.StructuredOrInstantiable) || isBuiltIn(present)) return [];
  const optional = new Set(
    present
      .getProperties()
      .filter(isOptional)
      .map(({ name }) => name),
  );
  return (optional.size > 0 ? expected.getNonNullableType().getProperties() : [])
    .filter((wanted) => {
      if (!optional.has(wanted.name) || isOptional(wanted)) return false;
      const type = checker.getTypeOfSymbol(wanted);
      const mayBeMissing =
        has(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown) || membersOf(type).some(isNullish);
      return mayBeMissing && context.fits(checker.getUndefinedType(), type);
    })
    .flatMap((wanted) => declarationsOf(wanted).filter(ts.isPropertySignatureDeclaration));
}

export default defineRepair({
  name: 'optional-members',
  summary: 'A property that takes `undefined`, and is given an optional one, becomes optional',
  rank: 'type',
  codes: MISMATCH,
  reason: OPTIONAL_BUT_REQUIRED,
  *propose({ node }, context) {
    for (const mismatch of context.once(mismatchesAt, node)) {
      const members = requiredInVain(mismatch, context);
      if (new Set(members.map((member) => member.getSourceFile())).size === 1)
        yield together(members.map((subject) => ({ subject, edits: [insert(subject.name.end, '?')] })));
    }
  },
});
