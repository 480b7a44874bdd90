// Flow does not find a generated `.js.flow` through a sibling package's link in node_modules, let alone through its
// build output. A name mapper leads it there.
import { dirname, isAbsolute, join } from 'node:path';
import { displayPath, isWithin, stemOf } from '../../disk/paths';
import { readIfPossible } from '../../disk/read';
import { mappedNames, PROJECT_ROOT } from '../../project/flowconfig';
import type { Project } from '../../project/project';
import { isRelative } from '../../project/resolver';
import type { Task } from '../plan';

function withOptions(text: string, options: readonly string[]): string {
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const lines = text.split(lineEnd);
  const section = lines.findIndex((line) => line.trim() === '[options]');
  if (section >= 0) return lines.toSpliced(section + 1, 0, ...options).join(lineEnd);
  return [...(text.trim() === '' ? [] : [text.trimEnd(), '']), '[options]', ...options, ''].join(lineEnd);
}

export class NameMappers {
  /** By the path of the .flowconfig. */
  readonly #lines = new Map<string, Set<string>>();

  constructor(private readonly project: Project) {}

  /** For an import, in a Flow file, of a module that is TypeScript or is about to be. */
  note(specifier: string, fromPath: string): void {
    const { project } = this;
    const found = project.resolution(specifier, fromPath);
    const config = project.flowConfigOf(fromPath);
    if (!found || !config || !isWithin(config.root, found.path) || isRelative(specifier)) return;
    const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
    const isMapped = mappedNames(config, specifier).some(
      (mapped) => isAbsolute(mapped) && project.resolve(mapped, fromPath) === found.path,
    );
    if (isMapped || project.layout.ownPackage(name, dirname(fromPath)) === undefined) return;
    const { root } = config;
    // A path that names the file may lose its extension in the same run.
    const stem = found.via === 'path' && specifier !== name ? stemOf(specifier) : specifier;
    const escaped = (text: string): string => text.replace(/[.*+?^$[\]\\]/g, '\\$&');
    const extension = specifier.slice(stem.length);
    const pattern = escaped(stem) + (extension && `\\(${escaped(extension)}\\)?`);
    const line = `module.name_mapper='^${pattern}$' -> '${PROJECT_ROOT}/${displayPath(stemOf(found.path), root)}'`;
    const path = join(root, '.flowconfig');
    this.#lines.set(path, (this.#lines.get(path) ?? new Set()).add(line));
  }

  /** `edited` has the texts that earlier tasks write. */
  tasksAfter(edited?: ReadonlyMap<string, string>): Task[] {
    return [...this.#lines].flatMap(([path, lines]) => {
      const found = readIfPossible(path);
      const file = found && {
        ...found,
        text: edited?.get(path) ?? this.project.options.edited?.get(path) ?? found.text,
      };
      return file
        ? { path, changes: [{ kind: 'replace', file, text: withOptions(file.text, [...lines].sort()) }] }
        : [];
    });
  }
}
