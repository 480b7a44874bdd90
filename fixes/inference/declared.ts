// From a type back to where it is written.
import * as ts from '../compiler/typescript';
import { firstDeclarationOf } from './symbols';

export type MemberList = ts.TypeLiteralNode | ts.InterfaceDeclaration;

const isMemberList = (node: ts.Node | undefined): node is MemberList =>
  node !== undefined && (ts.isTypeLiteralNode(node) || ts.isInterfaceDeclaration(node));

/** The `{...}` in which a type has its own properties. */
export function literalOf(
  type: ts.Type,
  accepts: (node: ts.Node) => boolean = ts.isTypeLiteralNode,
): MemberList | undefined {
  const isIt = (node: ts.Node | undefined): node is MemberList => isMemberList(node) && accepts(node);
  if (type.isIntersectionType())
    return type
      .getTypes()
      .map((part) => literalOf(part, accepts))
      .findLast(Boolean);
  const declaration = firstDeclarationOf(type.getSymbol());
  if (!declaration || !ts.isMappedTypeNode(declaration)) return isIt(declaration) ? declaration : undefined;
  return type
    .getProperties()
    .map((property) => firstDeclarationOf(property)?.parent)
    .findLast(isIt);
}
