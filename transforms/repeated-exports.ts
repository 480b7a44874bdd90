import type { Node } from '../core/ast';
import { exportsOf } from '../core/facts/exports';
import { code, copyOf } from '../core/fragment';
import { defineTransform } from '../core/transform';
import { besideStatement } from './shared/ambient';
import { braces } from './shared/names';

export { parser } from '../core/transform';

export default defineTransform({
  name: 'repeated-exports',
  summary:
    'A type that two `export *` pass on, which TypeScript refuses, is exported by name from the later module, as in Flow',
  run(file) {
    const { source, facts } = file;
    const statements = source.nodes('ExportAllDeclaration').filter(({ exported }) => !exported);
    if (statements.length < 2) return;
    const holders = new Map<string, Node[]>();
    for (const statement of statements) {
      const module = facts.moduleOf(source, String(statement.source.value));
      for (const [name, id] of module ? exportsOf(module).named : []) {
        const binding = 'type' in id ? module?.scopes.bindingOf(id, 'type') : undefined;
        if (binding?.kind !== 'type' || exportsOf(source).named.has(name)) continue;
        holders.set(name, [...(holders.get(name) ?? []), statement]);
      }
    }
    for (const statement of statements) {
      const names = [...holders]
        .filter(([, all]) => all.length > 1 && all.at(-1) === statement)
        .map(([name]) => name);
      if (names.length === 0) continue;
      const named = code`export type ${braces(file, names.join(', '))} from ${copyOf(statement.source)}${file.style.semicolon}`;
      file.wrap(statement, (inner) => code`${inner}${besideStatement(file, statement)}${named}`);
    }
  },
});
