import type { Node } from '../core/ast';
import { isTypeScriptPath } from '../core/extension';
import { isTypeKind, LoadedModules, loadsModule } from '../core/facts/effects';
import type { File } from '../core/file';
import { code, copyOf } from '../core/fragment';
import { is } from '../core/nodes';
import { isInType, isReference, type NameNode } from '../core/scope';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { besideStatement } from './shared/ambient';

export { parser } from '../core/transform';

type Import = Node<'ImportDeclaration'>;

/** The names that the file's JSX uses without spelling them. */
function pragmasOf({ source, settings }: File): string[] {
  if (!source.has('JSXElement', 'JSXFragment')) return [];
  const own = source.comments.flatMap(({ value }) =>
    Array.from(value.matchAll(/@jsx(?:Frag)?\s+([\w$]+)/g), ([, name = '']) => name),
  );
  return [...own, ...(settings.jsxPragmas ?? []).map((pragma) => pragma.replace(/\..*/, ''))];
}

/** Whether every TypeScript compiler keeps an import. */
function isKept(file: File, node: Import): boolean {
  const { scopes, source } = file;
  if (node.specifiers.length === 0) return !source.tokenAfter(node.range[0] + 'import'.length, '{');
  return node.specifiers.some((specifier) => {
    if (is(specifier, 'ImportSpecifier') && isTypeKind(specifier.importKind)) return false;
    const { local } = specifier;
    const isUse = (each: NameNode): boolean =>
      each !== local &&
      !is(each.parent, 'ImportSpecifier') &&
      isReference(each) &&
      !isInType(each) &&
      scopes.bindingOf(each)?.id === local;
    const isUsed = scopes.named(local.name).some(isUse);
    return isUsed || pragmasOf(file).includes(specifier.local.name);
  });
}

function keepLoading(file: File, node: Import): void {
  if (node.specifiers.length === 0)
    return file.edit(span(node.range[0] + 'import'.length, node.source.range[0]), ' ');
  // From the specifier on, so that `with {type: 'css'}` comes along.
  const rest = copyOf(span(node.source.range[0], node.range[1]));
  file.wrap(node, (inner) => code`${inner}${besideStatement(file, node)}import ${rest}`);
}

export default defineTransform({
  name: 'unused-imports',
  summary:
    "Where the compiler drops an import that is unused, or used only as a type, `import 'm'` keeps its side effects",
  misses: [
    'Nothing is added for a module that only defines its exports, or that an earlier import has loaded.',
  ],
  findings: {
    'import-may-be-dropped': {
      severity: 'approximate',
      message:
        "No code uses this import, so TypeScript's compilers drop it by default, and with it any side effect of `{{module}}`",
      hint: "If it has one that matters, add `import '{{module}}'`, or turn on `verbatimModuleSyntax`.",
    },
  },
  run(file) {
    const { source, settings } = file;
    if (settings.keepsUnusedImports || file.isDeclarationFile || isTypeScriptPath(source.path)) return;
    const imports = source
      .nodes('ImportDeclaration')
      .filter((node) => is(node.parent, 'Program') && loadsModule(source, node));
    const dropped = new Set(
      imports.filter((node, index) => {
        const next = imports[index + 1];
        return (
          !isKept(file, node) && !(next && next.source.value === node.source.value && isKept(file, next))
        );
      }),
    );
    const loaded = new LoadedModules(file.facts, source);
    const earlier: string[] = [];
    for (const node of imports) {
      const module = String(node.source.value);
      // Reading other modules is the slow part, and most imports are settled without knowing what came before.
      if (dropped.has(node) && loaded.wouldAct(module)) {
        for (const each of earlier.splice(0)) loaded.add(each);
        if (!loaded.wouldAct(module)) continue;
        if (settings.keepsUnusedImports === false) keepLoading(file, node);
        else file.report('import-may-be-dropped', node, { module });
      }
      earlier.push(module);
    }
  },
});
