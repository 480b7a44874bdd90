// What a file is for, as far as its name tells.
import { displayPath } from '../../disk/paths';

const CONFIG =
  /(^|\/)(\.[\w-]+rc(\.[\w.]+)?|\.[\w-]+\.[cm]?js(on)?|([\w-]+\.)+conf(ig)?(\.[\w-]+)*\.\w+|(gulp|grunt|jake|danger|plop|knex)file(\.[\w-]+)*\.\w+|(webpack|rollup)\.[\w.-]+)$|(^|\/)\.storybook\//i;
const TEST = /(^|\/)(__tests__|(\w+_)?tests?|specs?|e2e)\/|[.-](test|spec)\.\w+$/;
const SCRIPT = /^\.?(scripts?|bin|tools|tasks|configs?|resources|build|ci|github)\//;
const FIXTURE = /(^|\/)(__(test)?fixtures?__|(test[-_]?)?fixtures?|test[-_]?data)\//i;

/** Each takes a file and the folder from which its path counts. */
const isNamed =
  (pattern: RegExp) =>
  (path: string, directory: string): boolean =>
    pattern.test(displayPath(path, directory));

const isInSources = isNamed(/^(src|lib|app|source)\//);
export const isTest = isNamed(TEST);
export const isScript = isNamed(SCRIPT);
export const isFixture = isNamed(FIXTURE);
export const isConfig = (path: string, directory: string): boolean =>
  isNamed(CONFIG)(path, directory) && !isInSources(path, directory);
