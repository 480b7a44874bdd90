// stylelint finds the styles in JavaScript with a Babel parser of its own, which a lockfile may hold at an old version.
import { join } from 'node:path';
import { defineTool } from '../tool';
import { installedAt, installedVersion, readJson, Version } from '../versions';

const PROCESSOR = 'stylelint-processor-styled-components';
const PARSER = '@babel/parser';
const ENTRY = /^("@babel\/parser@.*):(\r?\n +version "(.*)")/gm;

const readsImportType = (version: Version | undefined): boolean =>
  version?.major === 7 && !version.isBelow(7, 9);

/**
 * Moves a request in Yarn 1's lockfile to a newer parser that is there already, if there is one.
 * `resolutions` would say the same, but Yarn 1 crashes on one for a package that it holds in several versions.
 */
function withNewerParser(lock: string, request: string): string | undefined {
  const entries = Array.from(lock.matchAll(ENTRY), ([, requests = '', , version]) => ({
    requests,
    version: Version.of(version),
  }));
  const from = entries.find(({ requests }) => requests.includes(request));
  const to = entries.find(({ version }) => readsImportType(version));
  if (readsImportType(from?.version)) return lock;
  if (!from || !to || from.requests === request) return undefined;
  return lock.replace(ENTRY, (_, requests: string, rest: string) => {
    const others = requests.split(', ').filter((each) => each !== request);
    return `${(requests === to.requests ? [...others, request].sort() : others).join(', ')}:${rest}`;
  });
}

export default defineTool({
  name: 'stylelint',
  isUsedIn: (pkg) => pkg.dependency(PROCESSOR) !== undefined,

  configure(pkg, setup) {
    const folder = installedAt(pkg.directory, PROCESSOR);
    if (folder === undefined || !installedVersion(folder, PARSER)?.isBelow(7, 9)) return;
    const range = readJson<{ dependencies?: Record<string, string> }>(join(folder, 'package.json'))
      ?.dependencies?.[PARSER];
    const path = join((pkg.lineage.at(-1) ?? pkg).directory, 'yarn.lock');
    const lock = withNewerParser(setup.textOf(path) ?? '', `"${PARSER}@${range}"`);
    if (lock !== undefined) return setup.write(path, lock);
    const change = `Update the ${PARSER} of ${PROCESSOR} to 7.9 or later, as \`npm update ${PARSER}\` does.`;
    setup.byHand(
      pkg.dependency(PROCESSOR) ?? pkg.manifest,
      change,
      'the lockfile holds a parser that cannot read `import type`',
    );
  },
});
