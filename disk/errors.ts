/** Why one file cannot be read or written, and what to do about it. */
export class FileError extends Error {
  override readonly name = 'FileError';

  constructor(
    readonly id: 'read-failed' | 'write-failed' | 'name-taken' | 'changed-meanwhile' | 'worker-died',
    message: string,
    readonly hint: string,
  ) {
    super(message);
  }
}
