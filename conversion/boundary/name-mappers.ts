// Flow read a sibling's types from its build output, where a build copied them. Once the sources are TypeScript,
// the types are in the `.js.flow` beside those, and a name mapper leads Flow there.
import { join } from 'node:path';
import { displayPath, isWithin, stemOf } from '../../disk/paths';
import { readIfPossible } from '../../disk/read';
import { PROJECT_ROOT } from '../../project/flowconfig';
import type { Project } from '../../project/project';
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
    const found = this.project.resolution(specifier, fromPath);
    const root = this.project.flowConfigOf(fromPath)?.root;
    if (
      found?.via !== 'build' ||
      root === undefined ||
      !isWithin(root, found.path) ||
      specifier.startsWith('.')
    )
      return;
    const pattern = specifier.replace(/[.*+?^$[\]\\]/g, '\\$&');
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
