import type { Mention } from '../../project/mentions/mention';
import type { Renames } from './renames';

export interface Remedy {
  /** What should stand in the mention's range, if that is known. */
  replacement?: string | undefined;
  /** Why a person must decide. */
  doubt?: string | undefined;
}

/** A mention that a rename has made wrong. */
export interface Verdict extends Remedy {
  mention: Mention;
  /** The file that it named, or one of those that it matched, by its old path. */
  file: string;
}

/** A file whose mentions are judged. */
export interface Search {
  path: string;
  text: string;
  mentions: readonly Mention[];
  renames: Renames;
  /** Whether a Flow file stays as it is for good. */
  stays(path: string): boolean;
}
