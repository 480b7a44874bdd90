// A symbol only points at its declarations. Following one fetches the syntax tree of its file.
import type * as ts from '../compiler/typescript';
import type { Catalog } from './catalog';

export const declarationsOf = (symbol: ts.Symbol | undefined): ts.Declaration[] =>
  symbol?.declarations.flatMap((handle) => handle.resolve() ?? []) ?? [];

export const firstDeclarationOf = (symbol: ts.Symbol | undefined): ts.Declaration | undefined =>
  symbol?.declarations[0]?.resolve();

export const valueDeclarationOf = (symbol: ts.Symbol | undefined): ts.Declaration | undefined =>
  symbol?.valueDeclaration?.resolve();

/** The same, if it is in the project's own files. No other tree is fetched. */
export function ownDeclarationOf(
  { valueDeclaration, declarations }: ts.Symbol,
  catalog: Catalog,
): ts.Declaration | undefined {
  const handle = valueDeclaration ?? declarations[0];
  return handle && catalog.holds(handle) ? handle.resolve() : undefined;
}
