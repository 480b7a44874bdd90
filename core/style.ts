import type { Source } from './source';

/** How the file is written, so that new code can look the same. */
export interface Style {
  quote: "'" | '"';
  /** One level of indentation. */
  indent: string;
  /** What ends a statement: a semicolon or nothing. */
  semicolon: ';' | '';
  /** What stands inside the braces of `{ a }`: a space or nothing. */
  braceSpace: ' ' | '';
}

const SAMPLE_SIZE = 20;

function holdsForMost<T>(items: readonly T[], holds: (item: T) => boolean): boolean {
  const sample = items.slice(0, SAMPLE_SIZE);
  return sample.filter(holds).length * 2 > sample.length;
}

export function detectStyle(source: Source): Style {
  const { text } = source;
  const strings = source
    .nodes('Literal', 'StringLiteralTypeAnnotation')
    .filter((node) => typeof node.value === 'string' && node.parent.type !== 'JSXAttribute');
  const statements = source
    .nodes('ImportDeclaration', 'VariableDeclaration', 'ExpressionStatement', 'TypeAlias', 'ReturnStatement')
    .filter((node) => !node.parent.type.startsWith('For'));
  const afterBraces = source
    .nodes('ImportDeclaration', 'ObjectExpression', 'ObjectPattern', 'ObjectTypeAnnotation')
    .flatMap(
      ({ range }) =>
        /\{\|?([^|}\r\n])/.exec(text.slice(range[0], Math.min(range[1], range[0] + 40)))?.[1] ?? [],
    );
  return {
    quote: holdsForMost(strings, ({ raw }) => raw.startsWith('"')) ? '"' : "'",
    indent: /^(\t| {2,8})(?=[^\s*])/m.exec(text)?.[1] ?? '  ',
    semicolon: holdsForMost(statements, ({ range }) => text[range[1] - 1] !== ';') ? '' : ';',
    braceSpace: holdsForMost(afterBraces, (char) => char === ' ') ? ' ' : '',
  };
}

/** `value` as a string literal. */
export function quoted(value: string, { quote }: Style): string {
  const json = JSON.stringify(value);
  return quote === '"'
    ? json
    : `'${json.slice(1, -1).replace(/\\.|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found)}'`;
}
