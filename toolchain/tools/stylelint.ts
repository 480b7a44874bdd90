// stylelint finds the styles in JavaScript with a Babel parser of its own, which a lockfile may hold at an old version.
import { join } from 'node:path';
import { defineTool } from '../tool';
import { installedAt, installedVersion } from '../versions';

const PROCESSOR = 'stylelint-processor-styled-components';
const PARSER = '@babel/parser';
/** The first that reads `import type` is 7.9. Yarn 1 crashes on a resolution that is spelled like a range in its lockfile. */
const RANGE = '>=7.9.0 <8';

export default defineTool({
  name: 'stylelint',
  isUsedIn: (pkg) => pkg.dependency(PROCESSOR) !== undefined,

  configure(pkg, setup) {
    const folder = installedAt(pkg.directory, PROCESSOR);
    if (folder === undefined || !installedVersion(folder, PARSER)?.isBelow(7, 9)) return;
    const { manifest, directory } = pkg.lineage.at(-1) ?? pkg;
    const has = (lockfile: string): boolean => pkg.tree.isFile(join(directory, lockfile));
    if (has('yarn.lock')) setup.merge(manifest, { resolutions: { [`${PROCESSOR}/${PARSER}`]: RANGE } });
    else if (has('pnpm-lock.yaml'))
      setup.merge(manifest, { pnpm: { overrides: { [`${PROCESSOR}>${PARSER}`]: RANGE } } });
    else setup.merge(manifest, { overrides: { [PROCESSOR]: { [PARSER]: RANGE } } });
  },
});
