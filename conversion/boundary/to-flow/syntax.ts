import type * as t from '@babel/types';

export const annotationIn = (holder: t.Node | null | undefined): t.TSType | undefined =>
  holder?.type === 'TSTypeAnnotation' ? holder.typeAnnotation : undefined;

/** The text of a literal, if Flow has a type for it. */
export function literalOf(node: t.Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return JSON.stringify(node.value);
  if (node?.type === 'NumericLiteral' || node?.type === 'BooleanLiteral') return String(node.value);
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return JSON.stringify(node.quasis[0]?.value.cooked);
  return node?.type === 'UnaryExpression' ? literalOf(node.argument)?.replace(/^/, '-') : undefined;
}

export const textOf = (node: t.Identifier | t.StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;
