import * as ts from '../compiler/typescript';
import { isTested, lookupAt, MISSING_PROPERTY } from '../inference/properties';
import { firstDeclarationOf } from '../inference/symbols';
import { membersOf } from '../inference/types';
import { defineRepair, type Edit } from '../repair';
import { insert } from '../syntax/edits';
import { linesOf } from '../syntax/style';

/** Past this, the additions would drown the union's own properties. */
const MAX_MEMBERS = 6;

/** The `{...}` in which a type has its own properties. */
function literalOf(type: ts.Type): ts.TypeLiteralNode | undefined {
  if (type.isIntersectionType()) return type.getTypes().map(literalOf).findLast(Boolean);
  const declaration = firstDeclarationOf(type.getSymbol());
  if (!declaration || !ts.isMappedTypeNode(declaration))
    return declaration && ts.isTypeLiteralNode(declaration) ? declaration : undefined;
  return type
    .getProperties()
    .map((property) => firstDeclarationOf(property)?.parent)
    .findLast((parent) => parent !== undefined && ts.isTypeLiteralNode(parent));
}

function addAbsent({ members }: ts.TypeLiteralNode, name: string): Edit | undefined {
  const last = members.at(-1);
  if (!last) return undefined;
  const file = last.getSourceFile();
  const lines = linesOf(file);
  const member = `${name}?: undefined`;
  const startsLine = lines.skipBlanksBack(last.getStart()) === lines.lineStart(last.getStart());
  const gap = startsLine ? lines.newlineAt(last.end) + lines.indentAt(last.getStart()) : ' ';
  const separator = /[,;]$/.exec(last.getText())?.[0];
  if (!separator)
    return insert(last.end, `${/[,;]$/.exec(members[0]?.getText() ?? '')?.[0] ?? ','}${gap}${member}`);
  const end = startsLine ? ts.getTrailingCommentRanges(file.text, last.end)?.at(-1)?.end : undefined;
  return insert(end ?? last.end, gap + member + separator);
}

export default defineRepair({
  name: 'union-members',
  summary: 'A property that tells the members of a union apart is declared absent from those that lack it',
  rank: 'type',
  codes: MISSING_PROPERTY,
  *propose({ node }, context) {
    const { object, name = '', access } = lookupAt(node) ?? {};
    if (!object || !access || !isTested(access)) return;
    const members = membersOf(context.typeOf(object).getNonNullableType());
    const lacking = members.filter((member) => !member.getProperty(name));
    const literals = [...new Set(lacking.map(literalOf))].filter((literal) => literal !== undefined);
    const [subject] = literals;
    const edits = literals.flatMap(
      (literal) => (literal.getSourceFile() === subject?.getSourceFile() && addAbsent(literal, name)) || [],
    );
    const isComplete = edits.length === lacking.length && lacking.length < members.length;
    if (subject && isComplete && edits.length <= MAX_MEMBERS)
      yield { subject, edits: edits.sort((a, b) => a.start - b.start) };
  },
});
