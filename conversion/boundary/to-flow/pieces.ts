// The parts of a Flow declaration file, each under a key: the name that it declares, or that of an export.
export interface Piece {
  /** The name in the TypeScript file that a finding points to. */
  name: string;
  statements: string[];
  /** The keys of the pieces that it refers to. */
  uses: string[];
  /** What Flow could not say. */
  losses: string[];
  /** It is seen from outside the file, so it is there whether or not another piece uses it. */
  isRoot?: boolean;
  /** The piece that this one does nothing but export, under that name. */
  exports?: string | undefined;
}

export type Pieces = Map<string, Piece>;

export const WHOLE_KEY = 'module.exports';
export const exportKey = (name: string): string => `export ${name}`;
export const moduleKey = (name: string): string => `module ${name}`;

const isImport = (statement: string): boolean => /^(import|const) /.test(statement);

const exported = (statement: string): string =>
  statement.startsWith('declare ') ? statement.replace('declare', 'declare export') : `export ${statement}`;

/** In a `declare module`, every statement but an import must start with `declare`. */
function ambient(statement: string): string {
  if (statement.startsWith('declare ') || statement.startsWith('import ')) return statement;
  return `declare ${statement.replace(/^export default (?=\S)/, 'export default typeof ')}`;
}

/** A declaration and its export are one statement where both are given. */
export function printPieces(pieces: Pieces, isAmbient = false): string {
  const inline = new Set(
    [...pieces.values()].flatMap(({ exports }) =>
      exports !== undefined && pieces.get(exports)?.statements.some(isImport) === false ? exports : [],
    ),
  );
  return [...pieces]
    .filter(([, piece]) => !inline.has(piece.exports ?? ''))
    .flatMap(([key, { statements }]) => (inline.has(key) ? statements.map(exported) : statements))
    .map((statement) => `${isAmbient ? ambient(statement) : statement}\n`)
    .join('');
}
