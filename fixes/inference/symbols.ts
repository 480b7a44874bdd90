// A symbol only points at its declarations. Following one fetches the syntax tree of its file.
import type * as ts from '../compiler/typescript';

export const declarationsOf = (symbol: ts.Symbol | undefined): ts.Declaration[] =>
  symbol?.declarations.flatMap((handle) => handle.resolve() ?? []) ?? [];

export const firstDeclarationOf = (symbol: ts.Symbol | undefined): ts.Declaration | undefined =>
  symbol?.declarations[0]?.resolve();

export const valueDeclarationOf = (symbol: ts.Symbol | undefined): ts.Declaration | undefined =>
  symbol?.valueDeclaration?.resolve();
