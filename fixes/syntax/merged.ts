// A declaration that merges with a class gives it members, and emits nothing under any compiler.
import * as ts from '../compiler/typescript';
import type { Edit } from '../repair';
import { insert } from './edits';
import { hasModifier } from './nodes';
import { linesOf, styleOf } from './style';

function blockAfter(owner: ts.ClassDeclaration, head: string, member: string): Edit {
  const file = owner.getSourceFile();
  const [lines, { indent, semicolon }] = [linesOf(file), styleOf(file)];
  const line = lines.newlineAt(owner.end) + lines.indentAt(owner.getStart());
  const modifiers = (owner.modifiers ?? [])
    .map((each) => `${each.getText()} `)
    .filter((text) => /^(export|default) $/.test(text));
  const block = `${modifiers.join('')}${head} {${line}${indent}${member}${semicolon}${line}}`;
  return insert(owner.end, lines.newlineAt(owner.end) + line + block);
}

export function mergeMember(owner: ts.Node, member: string): Edit | undefined {
  if (!ts.isClassDeclaration(owner) || !owner.name) return undefined;
  const parameters = owner.typeParameters?.map((each) => each.getText()).join(', ');
  return blockAfter(owner, `interface ${owner.name.text}${parameters ? `<${parameters}>` : ''}`, member);
}

/** A namespace stands only at the top level, and merges with no default export. */
export function mergeStatic(owner: ts.Node, member: string): Edit | undefined {
  if (!ts.isClassDeclaration(owner) || !owner.name || !ts.isSourceFile(owner.parent)) return undefined;
  if (hasModifier(owner, ts.SyntaxKind.DefaultKeyword)) return undefined;
  return blockAfter(owner, `declare namespace ${owner.name.text}`, `let ${member}`);
}
