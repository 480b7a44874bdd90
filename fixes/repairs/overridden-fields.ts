import * as ts from '../compiler/typescript';
import { overriddenBy } from '../inference/parameters';
import { valueDeclarationOf } from '../inference/symbols';
import { defineRepair, type Proposal } from '../repair';
import { mergeMember } from '../syntax/merged';
import { hasModifier } from '../syntax/nodes';
import { linesOf } from '../syntax/style';

function signatureOf({
  name,
  type,
}: ts.PropertyDeclaration | ts.PropertySignatureDeclaration): string | undefined {
  if (!type || type.kind === ts.SyntaxKind.AnyKeyword) return `${name.getText()}(...args: any[]): any`;
  if (!ts.isFunctionTypeNode(type)) return undefined;
  const head = type.getText().slice(0, type.type.getStart() - type.getStart());
  return `${name.getText()}${head.replace(/\s*=>\s*$/, '')}: ${type.type.getText()}`;
}

/** A class cannot declare a method without a body, but an interface that merges with it can. */
function moveToInterface(field: ts.PropertyDeclaration): Proposal | undefined {
  const signature = signatureOf(field);
  const merged = signature && mergeMember(field.parent, signature);
  if (!merged || !hasModifier(field, ts.SyntaxKind.DeclareKeyword)) return undefined;
  const range: [number, number] = [field.getStart(), field.end];
  const [start, end] = linesOf(field.getSourceFile()).wholeLines({ range })?.range ?? range;
  return { subject: field, edits: [{ start, end, text: '' }, merged], addsLines: true };
}

/** For a field that stands in such an interface already. */
function rewriteAsMethod(field: ts.PropertySignatureDeclaration): Proposal | undefined {
  const text = signatureOf(field);
  return text && field.type
    ? { subject: field, edits: [{ start: field.getStart(), end: field.type.end, text }] }
    : undefined;
}

export default defineRepair({
  name: 'overridden-fields',
  summary: 'A field that only stands for the methods of subclasses is declared as a method',
  rank: 'type',
  codes: [2425],
  propose({ node: { parent } }, context) {
    const field = ts.isMethodDeclaration(parent)
      ? valueDeclarationOf(overriddenBy(parent, context)[0])
      : undefined;
    if (field && ts.isPropertySignatureDeclaration(field)) return [rewriteAsMethod(field)];
    return field && ts.isPropertyDeclaration(field) ? [moveToInterface(field)] : [];
  },
});
