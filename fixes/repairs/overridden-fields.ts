import * as ts from '../compiler/typescript';
import { overriddenBy } from '../inference/parameters';
import { valueDeclarationOf } from '../inference/symbols';
import { defineRepair, type Proposal } from '../repair';
import { insert } from '../syntax/edits';
import { hasModifier } from '../syntax/nodes';
import { linesOf, styleOf } from '../syntax/style';

function signatureOf({ name, type }: ts.PropertyDeclaration): string | undefined {
  if (!type || type.kind === ts.SyntaxKind.AnyKeyword) return `${name.getText()}(...args: any[]): any`;
  if (!ts.isFunctionTypeNode(type)) return undefined;
  const head = type.getText().slice(0, type.type.getStart() - type.getStart());
  return `${name.getText()}${head.replace(/\s*=>\s*$/, '')}: ${type.type.getText()}`;
}

/** A class cannot declare a method without a body, but an interface that merges with it can. */
function moveToInterface(field: ts.PropertyDeclaration): Proposal | undefined {
  const owner = field.parent;
  const signature = signatureOf(field);
  if (
    !signature ||
    !ts.isClassDeclaration(owner) ||
    !owner.name ||
    !hasModifier(field, ts.SyntaxKind.DeclareKeyword)
  )
    return undefined;
  const file = field.getSourceFile();
  const [lines, { indent, semicolon }] = [linesOf(file), styleOf(file)];
  const line = lines.newlineAt(owner.end) + lines.indentAt(owner.getStart());
  const modifiers = (owner.modifiers ?? [])
    .map((each) => `${each.getText()} `)
    .filter((text) => /^(export|default) $/.test(text));
  const parameters = owner.typeParameters
    ? `<${owner.typeParameters.map((each) => each.getText()).join(', ')}>`
    : '';
  const head = `${modifiers.join('')}interface ${owner.name.text}${parameters}`;
  const [start, end] = lines.wholeLines({ range: [field.getStart(), field.end] })?.range ?? [
    field.getStart(),
    field.end,
  ];
  const merged = `${lines.newlineAt(owner.end)}${line}${head} {${line}${indent}${signature}${semicolon}${line}}`;
  return { subject: field, edits: [{ start, end, text: '' }, insert(owner.end, merged)], addsLines: true };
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
    return field && ts.isPropertyDeclaration(field) ? [moveToInterface(field)] : [];
  },
});
