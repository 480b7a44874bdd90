import { posix } from 'node:path';
import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { literalOf } from '../inference/declared';
import { isTested, lookupAt, MISSING_PROPERTY } from '../inference/properties';
import { propertyKey } from '../inference/spell';
import { isFeatureless } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { isUnderFlowSuppression } from '../suppress/flow-comments';
import { addMembers } from '../syntax/members';
import { valueAssignedTo, valueOfAttribute } from '../syntax/nodes';
import { styleOf } from '../syntax/style';

const EXCESS = [2322, 2353, 2561, 2769];
const TEST_FILE = /[/.-](__tests__|tests?|spec|stories)[/.]/;

/** The properties that one place uses on a type, each with the value that it is given there. */
interface Demand {
  type: ts.Type | undefined;
  members: { name: ts.Node; value?: ts.Expression | undefined }[];
}

/** The value itself, or the first use of the variable that it is put into. */
function firstUseOf(value: ts.Expression, context: Context): ts.Expression {
  const { parent } = value;
  return (ts.isVariableDeclaration(parent) && !parent.type && context.usesOf(parent)[0]) || value;
}

function readAt(node: ts.Node, context: Context): Demand | undefined {
  const pattern = node.parent.parent;
  if (ts.isBindingElement(node.parent) && ts.isObjectBindingPattern(pattern)) {
    const taken = pattern.elements.filter(({ dotDotDotToken }) => !dotDotDotToken);
    const names = taken.flatMap(({ name, propertyName = name }) => propertyName ?? []);
    return { type: context.typeOf(pattern), members: names.map((name) => ({ name })) };
  }
  const { access } = lookupAt(node) ?? {};
  const value = access && valueAssignedTo(access);
  if (!access || !(value ?? isTested(firstUseOf(access, context)))) return undefined;
  return { type: context.typeOf(access.expression), members: [{ name: node, value }] };
}

function givenAt(node: ts.Node, { checker }: Context): Demand | undefined {
  const list = node.parent.parent;
  const isName = (node.parent as ts.AnyNode).name === node;
  if (!isName || !(ts.isObjectLiteralExpression(list) || ts.isJsxAttributes(list))) return undefined;
  // Flow had an error here too, so the type was exact.
  if (isUnderFlowSuppression(node)) return undefined;
  const properties: readonly ts.Node[] = list.properties;
  const members = properties.flatMap((property): Demand['members'] => {
    if (ts.isJsxAttribute(property)) return [{ name: property.name, value: valueOfAttribute(property) }];
    if (ts.isPropertyAssignment(property)) return [{ name: property.name, value: property.initializer }];
    return ts.isShorthandPropertyAssignment(property) && ts.isIdentifier(property.name)
      ? [{ name: property.name, value: property.name }]
      : [];
  });
  return { type: checker.getContextualType(list), members };
}

function extend(node: ts.Node, { type, members }: Demand, context: Context): Proposal | undefined {
  const present = type?.getNonNullableType();
  if (
    !present ||
    present.isUnionType() ||
    present.isTypeParameter() ||
    isFeatureless(context.checker, present)
  )
    return undefined;
  const known = new Set(present.getProperties().map(({ name }) => name));
  if (known.has(node.getText())) return undefined;
  const subject = literalOf(present, (list) => context.isOwn(list));
  if (!subject) return undefined;
  const file = subject.getSourceFile();
  // What only a test passes is no part of the type.
  if (
    file !== node.getSourceFile() &&
    TEST_FILE.test(posix.relative(file.fileName, node.getSourceFile().fileName))
  )
    return undefined;
  const added = members
    .filter(({ name }) => ts.isIdentifier(name) && !known.has(name.text) && !name.text.includes('-'))
    .map(({ name, value }) => {
      const key = `${propertyKey(name.getText(), styleOf(file))}?: `;
      return (
        context.spell(subject, key, value && context.typeHolding([value])) ??
        context.spell(subject, key, 'unknown')
      );
    })
    .filter((member) => member !== undefined);
  const edit = addMembers(
    subject,
    added.map(({ text }) => text),
  );
  return edit && added.length > 0
    ? { subject, edits: [edit], imports: added.flatMap(({ imports }) => imports) }
    : undefined;
}

export default defineRepair({
  name: 'missing-members',
  summary: 'An object type that was inexact lists the properties that are given to it, or tested on it',
  rank: 'type',
  loosens: true,
  codes: [...MISSING_PROPERTY, ...EXCESS],
  propose({ node, code }, context) {
    const demand = (EXCESS.includes(code) ? givenAt : readAt)(node, context);
    return demand ? [extend(node, demand, context)] : [];
  },
});
