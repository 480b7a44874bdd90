// What the planning for one of the two checkers gives.
import type { Finding } from '../../core/findings';
import type { TextFile } from '../../disk/read';
import type { Task } from '../plan';
import type { Outlook } from './outlook';

export class Side {
  /** The generated files to write. */
  readonly written: TextFile[] = [];
  /** Those that are still needed as they are. */
  readonly kept = new Set<string>();
  readonly findings: [module: string, Finding][] = [];

  tasksIn({ generated }: Outlook): Task[] {
    return this.written.map((file) => {
      const existing = generated.get(file.path);
      return {
        path: file.path,
        changes: [existing ? { kind: 'replace', file: existing, text: file.text } : { kind: 'create', file }],
      };
    });
  }
}

/** Removes the generated files that neither checker needs, and that no task takes care of. */
export function cleanupsOf({ generated }: Outlook, sides: readonly Side[], tasks: readonly Task[]): Task[] {
  const touched = tasks.flatMap(({ changes }) => changes.map(({ file }) => file.path));
  const needed = new Set([...touched, ...sides.flatMap(({ kept }) => [...kept])]);
  return [...generated.values()]
    .filter(({ path }) => !needed.has(path))
    .map((file) => ({ path: file.path, changes: [{ kind: 'remove', file }] }));
}

/** Goes through modules and those that they lead to, a wave at a time, so that one program can serve each wave. */
export function inWaves(first: Iterable<string>, visit: (wave: string[]) => string[]): void {
  const seen = new Set<string>();
  for (let next = [...first]; next.length > 0;)
    next = visit(next.filter((module) => !seen.has(module) && seen.add(module)));
}
