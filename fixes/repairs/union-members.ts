import * as ts from '../compiler/typescript';
import { literalOf } from '../inference/declared';
import { isTested, lookupAt, MISSING_PROPERTY } from '../inference/properties';
import { membersOf } from '../inference/types';
import { defineRepair } from '../repair';
import { addMembers } from '../syntax/members';

/** Past this, the additions would drown the union's own properties. */
const MAX_MEMBERS = 6;

export default defineRepair({
  name: 'union-members',
  summary: 'A property that tells the members of a union apart is declared absent from those that lack it',
  rank: 'type',
  codes: MISSING_PROPERTY,
  *propose({ node }, context) {
    const { object, name = '', access } = lookupAt(node) ?? {};
    const { parent } = node;
    const reads = access ? [access] : ts.isBindingElement(parent) ? context.usesOf(parent) : [];
    if (!object || !reads.some(isTested)) return;
    const members = membersOf(context.typeOf(object).getNonNullableType());
    const lacking = members.filter((member) => !member.getProperty(name));
    const literals = [...new Set(lacking.map((member) => literalOf(member)))].filter(
      (literal) => literal !== undefined,
    );
    const [subject] = literals;
    const edits = literals.flatMap(
      (literal) =>
        (literal.getSourceFile() === subject?.getSourceFile() &&
          addMembers(literal, [`${name}?: undefined`])) ||
        [],
    );
    const isComplete = edits.length === lacking.length && lacking.length < members.length;
    if (subject && isComplete && edits.length <= MAX_MEMBERS)
      yield { subject, edits: edits.sort((a, b) => a.start - b.start) };
  },
});
