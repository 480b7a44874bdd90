// Folders of input for tests that do not go by the name of fixtures, such as the sample project of a bundler's tests.
import { dirname, sep } from 'node:path';
import { memoize } from '../../core/memoize';
import { isJavaScriptPath, isTypeScriptPath, isWithin } from '../../disk/paths';
import { likelySpecifiersIn, resolveAll } from '../../project/imports';
import { below, repositoryOf } from '../../project/mentions/repository';
import type { Project } from '../../project/project';
import { defineTool } from '../tool';

/** The start of a path, as far as a folder such as `test`, `__tests__` or `integration_tests`, and one more. */
const IN_TESTS = /^.*?[\\/_-](?:tests?|e2e)_*[\\/][^\\/]+(?=[\\/])/;
const DECLARES_TEST = /^\s*(describe|it|test|suite)(\.\w+)*\s*[(`]/m;
const FILE_NAME =
  /(?<!\b(?:from|import|require\(|import\(|[mM]ock\()\s*)['"`](?:\.{0,2}\/)*([\w./-]+\.[cm]?jsx?)['"`]/g;

const isCode = (path: string): boolean => isJavaScriptPath(path) || isTypeScriptPath(path);

/** Whether a folder holds no test, the tests beside it name its files, and nothing beside it imports from it. */
function isData(project: Project, folder: string): boolean {
  const repository = repositoryOf(project);
  const own = below(repository.files, folder).filter(isCode);
  if (own.some((path) => DECLARES_TEST.test(repository.textOf(path)))) return false;
  let isNamed = false;
  for (const path of below(repository.files, dirname(folder)).filter(isCode)) {
    if (isWithin(folder, path)) continue;
    const text = repository.textOf(path);
    if (resolveAll(project, likelySpecifiersIn(text), path).some((each) => isWithin(folder, each)))
      return false;
    isNamed ||=
      DECLARES_TEST.test(text) &&
      [...text.matchAll(FILE_NAME)].some(([, name = '']) =>
        own.some((each) => each.endsWith(sep + name.replaceAll('/', sep))),
      );
  }
  return isNamed;
}

const verdicts = new WeakMap<Project, (folder: string) => boolean>();

export default defineTool({
  name: 'Test data',
  isUsedIn: (pkg) => pkg.parent === undefined,
  keeps(path, { directory, tree: { project } }) {
    const [folder] = IN_TESTS.exec(path.slice(directory.length)) ?? [];
    if (folder === undefined) return undefined;
    if (!verdicts.has(project))
      verdicts.set(
        project,
        memoize((each: string) => isData(project, each)),
      );
    return verdicts.get(project)?.(directory + folder)
      ? 'Tests name the files of its folder and import none, so they read them as data'
      : undefined;
  },
});
