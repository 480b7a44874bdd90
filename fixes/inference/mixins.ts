// In Flow, `this` is `any` in the methods of an object literal, which may be mixed into anything.
import * as ts from '../compiler/typescript';
import { isThis } from '../syntax/nodes';
import { lookupAt } from './properties';

/** The method of an object literal whose `this` lacks a property. */
export function mixinMethodAt(node: ts.Node): ts.SignatureDeclaration | undefined {
  const object = lookupAt(node)?.object;
  const fn =
    object && isThis(object)
      ? ts.findAncestor(
          object,
          (each) => ts.isClassLikeDeclaration(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each)),
        )
      : undefined;
  if (fn && ts.isMethodDeclaration(fn)) return ts.isObjectLiteralExpression(fn.parent) ? fn : undefined;
  return fn && ts.isFunctionExpression(fn) ? fn : undefined;
}

/** The object of a method, where it has several that use `this`. */
export function mixinOf(method: ts.SignatureDeclaration): ts.ObjectLiteralExpression | undefined {
  const mixin = ts.isPropertyAssignment(method.parent) ? method.parent.parent : method.parent;
  if (!ts.isObjectLiteralExpression(mixin) || !ts.isVariableDeclaration(mixin.parent) || mixin.parent.type)
    return undefined;
  const users = mixin.properties.filter((property) => /\bthis\./.test(property.getText()));
  return users.length > 2 ? mixin : undefined;
}
