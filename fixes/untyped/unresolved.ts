// Whether a name is declared. Most are declared in their own file or are global, which takes few questions.
import * as ts from '../compiler/typescript';
import type { Place } from '../findings';
import { declarationsAround } from '../inference/scopes';

export const placeOf = (node: ts.Node): Place => ({
  path: node.getSourceFile().fileName,
  offset: node.getStart(),
});

export type IsUnresolved = (name: string, use: ts.Node) => boolean;

export function unresolvedFor(checker: ts.Checker): IsUnresolved {
  return (name, use) =>
    declarationsAround(use, name).length === 0 &&
    !checker.resolveName(name, ts.SymbolFlags.All) &&
    !checker.resolveName(name, ts.SymbolFlags.All, use);
}
