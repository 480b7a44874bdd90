// Flow does not find a generated `.js.flow` through a sibling package's link in node_modules, let alone through its
// build output. A name mapper leads it there.
import { dirname, isAbsolute, join } from 'node:path';
import { displayPath, isWithin, stemOf } from '../../disk/paths';
import { readIfPossible } from '../../disk/read';
import { mappedNames, PROJECT_ROOT, type FlowConfig } from '../../project/flowconfig';
import type { Project } from '../../project/project';
import { isRelative } from '../../project/resolver';
import type { Task } from '../plan';

/** Above each of our lines. One without it is a person's, and stays. */
const MARK = '; flowshift: for a package that is TypeScript now';

const escaped = (text: string): string => text.replace(/[.*+?^$[\]\\]/g, '\\$&');

function withoutUnused(text: string, specifiers: readonly string[]): string {
  const starts = specifiers.flatMap((each) => [`'^${escaped(each)}$'`, `'^${escaped(stemOf(each))}\\(`]);
  const rest = text.replace(
    new RegExp(`^${MARK}\\r?\\n(module\\.name_mapper=.*)\\r?\\n?`, 'gm'),
    (all, line: string) => (starts.some((start) => line.includes(start)) ? all : ''),
  );
  return rest.replace(new RegExp(`(^|\\r?\\n)${MARK}\\r?\\n\\[options\\]\\s*$`), '');
}

function withOptions(text: string, options: readonly string[]): string {
  if (options.length === 0) return text;
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const lines = text.split(lineEnd);
  const section = lines.findIndex((line) => line.trim() === '[options]');
  if (section >= 0) return lines.toSpliced(section + 1, 0, ...options).join(lineEnd);
  return [...(text.trim() === '' ? [] : [text.trimEnd(), '']), MARK, '[options]', ...options, ''].join(
    lineEnd,
  );
}

export class NameMappers {
  /** By the path of the .flowconfig: the lines to add, and the names that Flow imports. */
  readonly #configs = new Map<string, { lines: Set<string>; specifiers: Set<string> }>();

  /** The .flowconfig of each of `paths` loses the mappers that nothing is noted for. */
  constructor(
    private readonly project: Project,
    paths: readonly string[],
  ) {
    for (const config of new Set(paths.flatMap((path) => project.flowConfigOf(path) ?? [])))
      this.#entryOf(config);
  }

  #entryOf({ root }: FlowConfig): { lines: Set<string>; specifiers: Set<string> } {
    const path = join(root, '.flowconfig');
    const entry = this.#configs.get(path) ?? { lines: new Set(), specifiers: new Set() };
    this.#configs.set(path, entry);
    return entry;
  }

  /** For an import, in a Flow file, of a module that is TypeScript or is about to be. */
  note(specifier: string, fromPath: string): void {
    const { project } = this;
    const found = project.resolution(specifier, fromPath);
    const config = project.flowConfigOf(fromPath);
    if (!found || !config || !isWithin(config.root, found.path) || isRelative(specifier)) return;
    const { lines, specifiers } = this.#entryOf(config);
    specifiers.add(specifier);
    const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
    const isMapped = mappedNames(config, specifier).some(
      (mapped) => isAbsolute(mapped) && project.resolve(mapped, fromPath) === found.path,
    );
    if (isMapped || project.layout.ownPackage(name, dirname(fromPath)) === undefined) return;
    const { root } = config;
    // A path that names the file may lose its extension in the same run.
    const stem = found.via === 'path' && specifier !== name ? stemOf(specifier) : specifier;
    const extension = specifier.slice(stem.length);
    const pattern = escaped(stem) + (extension && `\\(${escaped(extension)}\\)?`);
    const line = `module.name_mapper='^${pattern}$' -> '${PROJECT_ROOT}/${displayPath(stemOf(found.path), root)}'`;
    lines.add(line);
  }

  /** `edited` has the texts that earlier tasks write. */
  tasksAfter(edited?: ReadonlyMap<string, string>): Task[] {
    return [...this.#configs].flatMap(([path, { lines, specifiers }]) => {
      const found = readIfPossible(path);
      const file = found && {
        ...found,
        text: edited?.get(path) ?? this.project.options.edited?.get(path) ?? found.text,
      };
      if (!file) return [];
      const added = [...lines].sort().flatMap((line) => [MARK, line]);
      const text = withOptions(withoutUnused(file.text, [...specifiers]), added);
      return text === file.text ? [] : { path, changes: [{ kind: 'replace', file, text }] };
    });
  }
}
