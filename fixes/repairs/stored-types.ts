import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { mismatchesAt } from '../inference/mismatch';
import { isTested } from '../inference/properties';
import { valuesAssignedTo } from '../inference/seeds';
import { isNullish, membersOf } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { isUnderFlowSuppression } from '../suppress/flow-comments';
import { insert, replaceType } from '../syntax/edits';
import { valueAssignedTo } from '../syntax/nodes';
import { accessesLike, ownerOf } from './keyed-fields';
import { mayOnlyBeMissing } from './non-null';

/** Flow does not read a field under a computed key, so its annotation may be true of none of its values. */
function correctKeyedField(access: ts.ElementAccessExpression, context: Context): Proposal | undefined {
  const key = access.argumentExpression;
  const owner = ts.isIdentifier(key) ? ownerOf(access, context) : undefined;
  const members: readonly ts.Node[] = owner?.members ?? [];
  const field = members
    .filter(ts.isPropertyDeclaration)
    .find(
      ({ name }) =>
        ts.isComputedPropertyName(name) && context.symbolOf(name.expression) === context.symbolOf(key),
    );
  if (!field?.type) return undefined;
  const declared = context.checker.getTypeFromTypeNode(field.type);
  const values = valuesAssignedTo(accessesLike(access, context));
  const all = field.initializer ? [field.initializer, ...values] : values;
  if (context.typesOf(all).some((type) => context.fits(type, declared))) return undefined;
  return replaceType(field.type, context.spell(field, context.typeHolding(values)));
}

/** A place that is declared as `null` alone, and filled later. */
function fillNull(
  declaration: ts.NamedDeclaration,
  subject: ts.TypeNode,
  context: Context,
): Proposal | undefined {
  const stored = context.typeHolding(valuesAssignedTo(context.usesOf(declaration)));
  const type = stored && !membersOf(stored).some(isNullish) ? context.spell(subject, stored) : undefined;
  if (!type || type.text.includes('=>')) return undefined;
  return { subject, edits: [insert(subject.getStart(), `${type.text} | `)], imports: type.imports };
}

/** A variable that is given what may be missing, and that the code tests for it. */
function allowMissing(
  target: ts.Node,
  variable: ts.VariableDeclaration,
  context: Context,
): Proposal | undefined {
  const subject = variable.type;
  if (!subject || ts.isFunctionTypeNode(subject) || !context.usesOf(variable).some(isTested))
    return undefined;
  const [mismatch] = context.once(mismatchesAt, target);
  if (!mismatch || !mayOnlyBeMissing(mismatch, context)) return undefined;
  const added = membersOf(mismatch.actual)
    .filter((member) => isNullish(member) && !context.fits(member, mismatch.expected))
    .map((member) => ` | ${context.checker.typeToString(member)}`);
  return { subject, edits: [insert(subject.end, added.sort().join(''))] };
}

export default defineRepair({
  name: 'stored-types',
  summary:
    'A variable or field whose annotation Flow did not hold it to gets the type of what is stored in it',
  rank: 'type',
  loosens: true,
  codes: [2322],
  *propose({ node }, context) {
    // Without a suppression, Flow had checked the assignment.
    if (!valueAssignedTo(node) || !isUnderFlowSuppression(node)) return;
    if (ts.isElementAccessExpression(node)) return yield correctKeyedField(node, context);
    const declaration = context.declarationOf(node);
    if (!declaration || !context.isOwn(declaration)) return;
    const { type } = declaration as Partial<ts.PropertyDeclaration>;
    if (type?.getText() === 'null') yield fillNull(declaration, type, context);
    else if (ts.isVariableDeclaration(declaration)) yield allowMissing(node, declaration, context);
  },
});
