import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { MISSING_PROPERTY } from '../inference/properties';
import { valuesAssignedTo } from '../inference/seeds';
import { typeOfSlot } from '../inference/shapes';
import { defineRepair, type Edit, type Proposal, type TypeText } from '../repair';
import { insert } from '../syntax/edits';
import { mergeMember, mergeStatic } from '../syntax/merged';
import { accessNamedBy, identifiersOf } from '../syntax/nodes';
import { linesOf, styleOf } from '../syntax/style';

export interface Field {
  owner: ts.ClassLikeDeclaration;
  name: string;
  isStatic: boolean;
  /** The accesses to it in the file of its class. */
  uses: ts.PropertyAccessExpression[];
}

function ownerOf(
  access: ts.PropertyAccessExpression,
  context: Context,
): Pick<Field, 'owner' | 'isStatic'> | undefined {
  const type = context.checker.getApparentType(context.typeOf(access.expression));
  const handles = type.getSymbol()?.declarations.filter((handle) => context.catalog.holds(handle)) ?? [];
  const owner = handles.flatMap((handle) => handle.resolve() ?? []).find(ts.isClassLikeDeclaration);
  return owner && { owner, isStatic: type.getConstructSignatures().length > 0 };
}

/** The field that a name stands for, if the file of its class assigns it and the class does not declare it. */
export function undeclaredFieldAt(node: ts.Node, context: Context): Field | undefined {
  const access = accessNamedBy(node);
  const found = access && ts.isIdentifier(node) ? ownerOf(access, context) : undefined;
  if (!access || !found) return undefined;
  const name = access.name.text;
  const namesakes = (identifiersOf(found.owner.getSourceFile()).get(name) ?? []).flatMap(
    (namesake) => accessNamedBy(namesake) ?? [],
  );
  if (valuesAssignedTo(namesakes).length === 0) return undefined;
  context.typesOf(namesakes.map(({ expression }) => expression));
  const uses = namesakes.filter((use) => {
    const other = ownerOf(use, context);
    return other?.owner === found.owner && other.isStatic === found.isStatic;
  });
  return valuesAssignedTo(uses).length > 0 ? { ...found, name, uses } : undefined;
}

/** Below the fields that open the class. */
function addField(owner: ts.ClassLikeDeclaration, field: string): Edit {
  const file = owner.getSourceFile();
  const [lines, { indent, semicolon }] = [linesOf(file), styleOf(file)];
  const firstOther = owner.members.findIndex((member) => !ts.isPropertyDeclaration(member));
  const after =
    owner.members.slice(0, firstOther < 0 ? undefined : firstOther).at(-1)?.end ?? owner.members.pos;
  const end = ts.getTrailingCommentRanges(file.text, after)?.at(-1)?.end ?? after;
  const endsLine = /^[ \t]*\r?\n/.test(file.text.slice(end, lines.nextLineStart(end)));
  const margin = owner.members[0]
    ? lines.indentAt(owner.members[0].getStart())
    : lines.indentAt(owner.getStart()) + indent;
  const text = endsLine
    ? `${lines.newlineAt(end)}${margin}${field}${semicolon}`
    : `${/[;{]/.test(file.text[after - 1] ?? '') ? '' : ';'} ${field};`;
  return insert(end, text);
}

/** A field that emits nothing, in the way that the project's compiler takes. */
export function declareField(
  { owner, name, isStatic }: Field,
  type: TypeText | undefined,
  context: Context,
): Proposal | undefined {
  if (!type) return undefined;
  const { declareFields = true } = context.settingsAt(owner);
  const member = `${name}: ${type.text}`;
  const edit = declareFields
    ? addField(owner, `declare ${isStatic ? 'static ' : ''}${member}`)
    : (isStatic ? mergeStatic : mergeMember)(owner, member);
  return edit && { subject: owner.name ?? owner, edits: [edit], imports: type.imports, addsLines: true };
}

export default defineRepair({
  name: 'class-fields',
  summary: 'A field or static that is assigned but not declared is declared with the type of its values',
  rank: 'type',
  codes: MISSING_PROPERTY,
  propose({ node }, context) {
    const field = undeclaredFieldAt(node, context);
    return field
      ? [declareField(field, typeOfSlot(field.uses, field.owner.members[0] ?? field.owner, context), context)]
      : [];
  },
});
