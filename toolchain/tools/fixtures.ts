// Tests list, parse and compare their fixtures, so the names and the text of those must stay.
import { dirname, join } from 'node:path';
import { likelySpecifiersIn, resolveAll } from '../../project/imports';
import { formatOf, repositoryOf } from '../../project/mentions/repository';
import { isFixture } from '../../project/mentions/roles';
import type { Project } from '../../project/project';
import { defineTool } from '../tool';

const importedFixtures = new WeakMap<Project, Set<string>>();

function isInFixtures(project: Project, path: string): boolean {
  const root = project.options.roots.find((each) => path.startsWith(join(each, '/')));
  return isFixture(path, root ?? dirname(path));
}

/** The fixtures that other code imports, which are modules like any other. */
function findImported(project: Project): Set<string> {
  const repository = repositoryOf(project);
  const importsOf = (path: string, isWanted: (specifier: string) => boolean): string[] => {
    const text = repository.textOf(path);
    const specifiers = formatOf(path, text) === 'code' ? likelySpecifiersIn(text).filter(isWanted) : [];
    return resolveAll(project, specifiers, path).filter((module) => isInFixtures(project, module));
  };
  const importers = repository.files.filter((path) => !isInFixtures(project, path));
  const imported = new Set(
    importers.flatMap((path) => importsOf(path, (specifier) => /fixture|data/i.test(specifier))),
  );
  for (const path of imported) importsOf(path, () => true).forEach((module) => imported.add(module));
  return imported;
}

export default defineTool({
  name: 'Fixtures',
  isUsedIn: (pkg) => pkg.parent === undefined,
  keeps(path, { tree: { project } }) {
    if (!isInFixtures(project, path)) return undefined;
    if (!importedFixtures.has(project)) importedFixtures.set(project, findImported(project));
    return importedFixtures.get(project)?.has(path)
      ? undefined
      : 'It is a fixture that nothing imports, so tests read it as data';
  },
});
