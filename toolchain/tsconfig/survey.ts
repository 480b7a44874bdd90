// What `init` knows of a project. No configuration file is executed.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { hasFlowSyntax } from '../../project/dialect';
import { isFlowIgnored, listSourceFiles } from '../../project/discover';
import type { FlowConfig } from '../../project/flowconfig';
import { likelySpecifiersIn, specifiersOf } from '../../project/imports';
import { ancestorsOf, isJavaScriptPath } from '../../disk/paths';
import { readIfPossible } from '../../disk/read';
import { readPackageJson, type PackageJson } from '../../project/settings';
import { Project } from '../../project/project';

/** In a test, or in a file of matchers, hooks or mocks. */
const TEST_GLOBAL =
  /^\s*((describe|it|test)(\.(each|only|skip))?|expect(\.extend)?|(before|after)(Each|All))\(|\bjest\.\w+\(/m;

export interface Manifest extends PackageJson, Record<string, unknown> {
  name?: string;
  scripts?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface ConfigFile {
  /** Such as `.babelrc` or `package.json ("jest")`. */
  name: string;
  text: string;
}

export interface Import {
  specifier: string;
  /** The first file that has it. */
  from: string;
}

export class Survey {
  readonly project: Project;
  readonly flowConfig: FlowConfig | undefined;
  readonly manifest: Manifest;
  /** The JavaScript and TypeScript files that neither git nor Flow ignores. */
  readonly files: readonly string[];
  /** The imports of packages and aliases in the files that are, or will be, TypeScript. */
  readonly imports: Import[] = [];
  readonly usesTestGlobals: boolean = false;
  /** Whether a file that stays JavaScript has Flow syntax, which TypeScript cannot read. */
  readonly keepsFlowSyntax: boolean = false;

  constructor(readonly directory: string) {
    const project = (this.project = Project.around(directory));
    const manifestPath = join(directory, 'package.json');
    this.flowConfig = project.flowConfigOf(manifestPath);
    this.manifest = readPackageJson(manifestPath) as Manifest;
    this.files = listSourceFiles(project, directory).filter((path) => !isFlowIgnored(project, path));
    const specifiers = new Set<string>();
    for (const path of this.files) {
      if (project.isTyped(path) && !project.isLibdef(path)) {
        const text = project.sources.textOf(path) ?? '';
        this.usesTestGlobals ||= TEST_GLOBAL.test(text);
        const isNew = (specifier: string): boolean => !/^[./]/.test(specifier) && !specifiers.has(specifier);
        // Most files import nothing new, and need not be parsed.
        for (const specifier of likelySpecifiersIn(text).some(isNew) ? specifiersOf(project, path) : []) {
          if (isNew(specifier)) this.imports.push({ specifier, from: path });
          specifiers.add(specifier);
        }
      } else if (project.dialectOf(path) === 'noflow' && isJavaScriptPath(path)) {
        const source = project.sources.load(path);
        this.keepsFlowSyntax ||= source !== undefined && hasFlowSyntax(source);
      }
      project.sources.release();
    }
  }

  /** The range that the folder's own package.json gives. */
  rangeOf(name: string): string | undefined {
    const { dependencies, devDependencies, peerDependencies } = this.manifest;
    return devDependencies?.[name] ?? dependencies?.[name] ?? peerDependencies?.[name];
  }

  dependsOn(name: string): boolean {
    return this.rangeOf(name) !== undefined;
  }

  /** As `dependsOn`, for the folder or any of its workspace packages. */
  isUsed(name: string): boolean {
    return (
      this.dependsOn(name) ||
      this.project.workspaces
        .declaredIn(this.directory)
        .some(({ manifest }) => name in { ...manifest.dependencies, ...manifest.devDependencies })
    );
  }

  isInstalled(name: string): boolean {
    return ancestorsOf(this.directory).some((each) => existsSync(join(each, 'node_modules', name)));
  }

  /** A tool's configuration: the project's files with such a name, and its key in package.json. */
  configsOf(name: RegExp, key?: string): ConfigFile[] {
    const files = [...this.project.listings.of(this.directory).keys()]
      .filter((each) => name.test(each))
      .map((each) => ({ name: each, text: readIfPossible(join(this.directory, each))?.text ?? '' }));
    const inManifest = key && this.manifest[key];
    return inManifest
      ? [...files, { name: `package.json ("${key}")`, text: JSON.stringify(inManifest) }]
      : files;
  }
}
