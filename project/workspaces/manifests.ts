// The project's package.json files, in whatever encoding they were saved.
import { join } from 'node:path';
import type { PathConditions, PathConditionsMap } from 'resolve-pkg-maps';
import { causeOf } from '../../core/errors';
import { memoize } from '../../core/memoize';
import { readTextFile, type Listings } from '../../disk/read';

export interface Manifest extends Record<string, unknown> {
  name?: string;
  type?: string;
  main?: string;
  exports?: PathConditions;
  imports?: PathConditionsMap;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export class Manifests {
  /** Why files could not be read, for those that were asked for. */
  readonly problems = new Map<string, string>();

  constructor(
    private readonly listings: Listings,
    private readonly edited?: ReadonlyMap<string, string>,
  ) {}

  /** The object in a configuration file. Empty if the file is broken, and undefined if there is none. */
  read(
    directory: string,
    name: string,
    parse: (text: string) => unknown,
  ): Record<string, unknown> | undefined {
    if (!this.listings.of(directory).has(name)) return undefined;
    const path = join(directory, name);
    try {
      const value = parse(this.edited?.get(path) ?? readTextFile(path).text);
      return isRecord(value) ? value : {};
    } catch (error) {
      this.problems.set(path, causeOf(error));
      return {};
    }
  }

  /** The package.json in this very folder. */
  readonly of = memoize((directory: string): Manifest | undefined =>
    this.read(directory, 'package.json', JSON.parse),
  );
}
