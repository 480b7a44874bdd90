import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { MISSING_PROPERTY } from '../inference/properties';
import { valuesAssignedTo } from '../inference/seeds';
import { namedUses } from '../inference/shapes';
import { braced } from '../inference/spell';
import { firstDeclarationOf } from '../inference/symbols';
import { has, isNullish, membersOf, withoutNullish } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { annotate, insert } from '../syntax/edits';
import { accessNamedBy, valueAssignedTo } from '../syntax/nodes';

function extend(variable: ts.VariableDeclaration, context: Context): Proposal | undefined {
  const { checker } = context;
  const declared = context.typeOf(variable.name);
  const whole = withoutNullish(declared);
  const origin = firstDeclarationOf(whole.getSymbol());
  // A literal has repairs of its own, and a union without a name would need one intersection for each member.
  const isNamed = variable.type !== undefined && ts.isTypeReferenceNode(variable.type);
  if (!isNamed && !has(whole, ts.TypeFlags.Object | ts.TypeFlags.Intersection)) return undefined;
  if (origin && ts.isObjectLiteralExpression(origin)) return undefined;
  const writes = namedUses(context.usesOf(variable)).filter(
    (access) =>
      valueAssignedTo(access) && !checker.getPropertyOfType(whole.getApparentType(), access.name.text),
  );
  const members = [...new Set(writes.map(({ name }) => name.text))].flatMap((name) => {
    const values = valuesAssignedTo(writes.filter((access) => access.name.text === name));
    const [only] = values.length === 1 ? values.filter(ts.isIdentifier) : [];
    const isInScope =
      only && ts.isSourceFile(variable.parent.parent.parent) && !ts.findAncestor(only, ts.isFunctionLike);
    const type =
      context.spell(variable, context.typeHolding(values)) ?? (isInScope ? `typeof ${only.text}` : 'unknown');
    return context.spell(variable, `${name}?: `, type) ?? [];
  });
  if (members.length === 0) return undefined;
  const text = ` & ${braced(
    members.map((member) => member.text),
    variable,
  )}`;
  const imports = members.flatMap((member) => member.imports);
  const written = variable.type;
  const type =
    written && ts.isUnionTypeNode(written)
      ? written.types.find((each) => !isNullish(context.typeOf(each)))
      : written;
  if (type)
    return ts.isFunctionTypeNode(type)
      ? undefined
      : { subject: type, edits: [insert(type.end, text)], imports };
  const named = context.spell(variable, whole);
  if (!named) return undefined;
  const base = named.text.includes('=>') ? `(${named.text})` : named.text;
  const absent = membersOf(declared)
    .filter(isNullish)
    .map((each) => ` | ${checker.typeToString(each)}`)
    .sort();
  const extended = absent.length > 0 ? `(${base}${text})${absent.join('')}` : base + text;
  return annotate(variable, { text: extended, imports: [...named.imports, ...imports] });
}

export default defineRepair({
  name: 'added-properties',
  summary: 'A variable whose object gets properties that its type lacks declares them beside that type',
  rank: 'type',
  loosens: true,
  codes: MISSING_PROPERTY,
  *propose({ node }, context) {
    const object = accessNamedBy(node)?.expression;
    const variable = object && ts.isIdentifier(object) ? context.declarationOf(object) : undefined;
    if (variable && ts.isVariableDeclaration(variable) && context.isOwn(variable))
      yield context.once(extend, variable);
  },
});
