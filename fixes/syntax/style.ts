import * as ts from '../compiler/typescript';
import type { Style } from '../../core/style';
import { Text } from '../../core/text';
import { findAll, perNode } from './nodes';

export interface FileStyle extends Style {
  /** Whether it writes `T[]` rather than `Array<T>`. */
  bracketArrays: boolean;
}

const holdsForMost = <T>(items: readonly T[], holds: (item: T) => boolean): boolean =>
  items.filter(holds).length * 2 > items.length;

const endsInSemicolon = (node: ts.Node): node is ts.Statement =>
  ts.isVariableStatement(node) ||
  ts.isExpressionStatement(node) ||
  ts.isReturnStatement(node) ||
  ts.isImportDeclaration(node);

const isTelling = (node: ts.Node): node is ts.Node => ts.isStringLiteral(node) || endsInSemicolon(node);

export const styleOf = perNode((file: ts.SourceFile): FileStyle => {
  const { text } = file;
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const sample = findAll(file, isTelling);
  const strings = sample.filter((node) => ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent));
  return {
    quote: holdsForMost(strings, ({ end }) => text[end - 1] === '"') ? '"' : "'",
    indent: /^(\t| {2,8})(?=[^\s*])/m.exec(text)?.[1] ?? '  ',
    semicolon: holdsForMost(sample.filter(endsInSemicolon), ({ end }) => text[end - 1] !== ';') ? '' : ';',
    braceSpace: count(/[^$=]\{\w/g) > count(/\{ \w/g) ? '' : ' ',
    bracketArrays: count(/\w\[\]/g) >= count(/\bArray</g),
  };
});

/** A file's text, with the means to find its lines. */
export const linesOf = perNode((file: ts.SourceFile): Text => new Text(file.text, []));
