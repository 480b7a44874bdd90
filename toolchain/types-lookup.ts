// Asks the project's registry which `@types` packages there are.
import { Obstacle } from '../core/errors';
import { lastLinesOf, runCommand } from './run';
import { Version } from './versions';

interface Published {
  version: string;
  deprecated?: string;
}

export type TypesLookup = (packages: ReadonlyMap<string, Version>) => Promise<ReadonlyMap<string, string>>;

const CONCURRENT_LOOKUPS = 4;

export const typesPackageOf = (name: string): string => `@types/${name.replace(/^@([^/]+)\//, '$1__')}`;

async function publishedOf(name: string, directory: string, signal?: AbortSignal): Promise<Published[]> {
  const command = `npm view --json --loglevel=silent "${name}@0 - 999" name version deprecated`;
  const first = await runCommand(command, directory, signal);
  // npm refuses to work in a project whose `devEngines` are for another tool.
  const isRefused = !first.isPassed && /devEngines/i.test(first.output);
  const { isPassed, output } = isRefused ? await runCommand(`${command} --global`, directory, signal) : first;
  if (!isPassed && output.includes('E404')) return [];
  try {
    if (isPassed) return [JSON.parse(output.trim() || '[]') as Published | Published[]].flat();
  } catch {
    // Told below, with what it printed.
  }
  throw new Obstacle(
    `\`${command}\` failed:\n${lastLinesOf(output)}\nRemove the cause, then run the same command again.`,
  );
}

/** Types follow the major version of their package, or the minor one below 1.0. */
function rangeFor(version: Version, published: readonly Published[]): string | undefined {
  const lineOf = ({ major, minor }: Version): number => major || minor / 1000;
  const [best] = published
    .flatMap((each) => (each.deprecated ? [] : (Version.of(each.version) ?? [])))
    .filter((each) => lineOf(each) <= lineOf(version))
    .sort((a, b) => b.major - a.major || b.minor - a.minor || b.patch - a.patch);
  // A caret could reach the empty release that follows once a package has types of its own.
  return best && `${published.some(({ deprecated }) => deprecated) ? '' : '^'}${best}`;
}

/** For packages and their versions: the `@types` packages that exist, with the ranges that fit. Throws an Obstacle. */
export async function lookUpTypes(
  packages: ReadonlyMap<string, Version>,
  directory: string,
  signal?: AbortSignal,
): Promise<Map<string, string>> {
  const ranges = new Map<string, string>();
  const queue = packages.entries();
  const drain = async (): Promise<void> => {
    for (const [name, version] of queue) {
      const range = rangeFor(version, await publishedOf(typesPackageOf(name), directory, signal));
      if (range) ranges.set(typesPackageOf(name), range);
    }
  };
  await Promise.all(Array.from({ length: CONCURRENT_LOOKUPS }, drain));
  return ranges;
}
