import type { Node } from '../core/ast';
import { exportsOf } from '../core/facts/exports';
import { loadsModule } from '../core/facts/effects';
import type { File } from '../core/file';
import { is, nameOf } from '../core/nodes';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

/** Whether an import takes what a module's declaration file has, and the code beside it lacks. */
function needsDeclarations({ facts, source }: File, node: Node<'ImportDeclaration'>): boolean {
  const { modules } = facts;
  const path = modules?.resolve(String(node.source.value), source.path);
  if (!modules || !path || /\.(flow|d\.ts)$/.test(path)) return false;
  const code = modules.load(path);
  if (!code) return false;
  const { named, passedOn, assigned } = exportsOf(code);
  const takesAll = node.specifiers.some((each) => is(each, 'ImportNamespaceSpecifier'));
  const asked = node.specifiers.flatMap((each) =>
    is(each, 'ImportSpecifier') ? (nameOf(each.imported) ?? []) : [],
  );
  // Nearly every import is settled here, before the disk is asked for a file that is seldom there.
  if (assigned || passedOn.length > 0 || (!takesAll && asked.every((name) => named.has(name)))) return false;
  const stem = path.replace(/\.\w+$/, '');
  const declared = modules.load(`${stem}.js.flow`) ?? modules.load(`${stem}.d.ts`);
  if (!declared || declared.path === source.path || !modules.isTyped(path)) return false;
  return [...exportsOf(declared).named.keys()].some(
    (name) => !named.has(name) && (takesAll || asked.includes(name)),
  );
}

export default defineTransform({
  name: 'declaration-imports',
  summary:
    "Flow prefers `m.js.flow` to `m.js`, and TypeScript `m.ts` to `m.d.ts`: types that only the declarations have are imported from `'./m.d'`",
  run(file) {
    file.find('ImportDeclaration').forEach(({ node }) => {
      const isPlainPath = /^\.\.?\/(.*\/)?[^./]+$/.test(String(node.source.value));
      if (!isPlainPath || loadsModule(file.source, node) || !needsDeclarations(file, node)) return;
      file.insert(node.source.range[1] - 1, file.settings.keepSpecifierExtensions ? '.d.ts' : '.d');
    });
  },
});
