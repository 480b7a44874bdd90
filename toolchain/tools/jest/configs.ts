import { dirname, resolve } from 'node:path';
import { Value } from '../../config/value';
import type { Package } from '../../package';

export const JEST_CONFIG = /^jest[.-](.*[.-])?config(\..*)?\.([cm]?[jt]s|json)$/;

export interface JestConfig {
  config: Value;
  /** What `<rootDir>` stands for. */
  root: string;
}

/** The package's Jest configs, and their projects. */
export function jestConfigsOf(pkg: Package): JestConfig[] {
  const withProjects = (config: Value): JestConfig[] => {
    const root = resolve(dirname(config.file.path), config.get('rootDir').text ?? '.');
    const projects = config.get('projects').items.flatMap((project) => {
      const path = project.text === undefined ? undefined : pkg.fileNamed(project.text, root);
      if (path !== undefined && !path.endsWith('package.json')) return Value.of(pkg.tree.config(path));
      return project.isObject ? project : [];
    });
    return [
      { config, root },
      ...projects
        .filter((project) => project.file !== config.file || project.isObject)
        .flatMap((project) => ({
          config: project,
          root: resolve(
            project.file === config.file ? root : dirname(project.file.path),
            project.get('rootDir').text ?? '.',
          ),
        })),
    ];
  };
  return pkg.configs(pkg.configFiles(JEST_CONFIG, 'jest'), 'jest').flatMap(withProjects);
}

export const usesJest = (pkg: Package): boolean =>
  pkg.uses('jest', 'jest-cli', 'react-scripts') ||
  pkg.commands('jest').length > 0 ||
  jestConfigsOf(pkg).length > 0;
