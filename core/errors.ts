export interface Position {
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
}

export type FailureKind = 'syntax-error' | 'limit-exceeded' | 'edit-conflict' | 'verification-failed';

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
