import { Text } from '../../core/text';

/** An error of any version of the compiler. */
export interface CompilerDiagnostic {
  /** Empty if it is about no file. */
  path: string;
  code: number;
  message: string;
  start: number;
  end: number;
  /** The codes of the lines that explain it, where the compiler gives them. */
  reasons?: readonly number[];
}

/** A line for each. Of a file that is not among the `own`, only the first error: the rest are no more to be helped. */
export function describeAll(
  errors: readonly CompilerDiagnostic[],
  own: { has(path: string): boolean },
  read: (path: string) => string | undefined,
): string[] {
  const seen = new Set<string>();
  const lines = errors.flatMap(({ path, code, message, start }) => {
    if (path === '' || path.endsWith('.json')) return message;
    if (seen.has(path) && !own.has(path)) return [];
    seen.add(path);
    const { line, column } = new Text(read(path) ?? '', []).positionAt(start);
    return `${path}:${line}:${column}: TS${code}: ${message}`;
  });
  return [...new Set(lines)];
}
