export interface Position {
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
}

export type FailureKind =
  'out-of-memory' | 'syntax-error' | 'limit-exceeded' | 'edit-conflict' | 'verification-failed';

/** Why one file cannot be converted. The position is in the file as it was read. */
export class ConversionError extends Error {
  override readonly name = 'ConversionError';
  readonly line: number;
  readonly column: number;

  constructor(
    readonly kind: FailureKind,
    message: string,
    position: Position = { line: 1, column: 1 },
  ) {
    super(message);
    this.line = position.line;
    this.column = position.column;
  }
}

/** Bad usage, or a reason to stop that was found before any file changed. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

/** Something outside flowshift stopped a run. The message names the cause and the way on. */
export class Obstacle extends Error {
  override readonly name = 'Obstacle';
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows',
  EISDIR: 'it is a folder',
  ELOOP: 'symbolic links lead in a circle',
  EMFILE: 'too many files are open',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file or folder',
  ENOMEM: 'too little memory',
  ENOSPC: 'no space left on the disk',
  ENOTDIR: 'a part of the path is not a folder',
  EPERM: 'operation not permitted',
  EROFS: 'the file system is read-only',
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The cause of an error in plain words. */
export function causeOf(error: unknown): string {
  const code = codeOf(error);
  if (code !== undefined && code in CAUSES) return `${CAUSES[code]} (${code})`;
  return (error as Partial<Error> | undefined)?.message ?? String(error);
}
