import type { Node } from '../../core/ast';
import type { File } from '../../core/file';
import { originOf } from '../../core/facts/origin';
import { is, pathOf } from '../../core/nodes';

/**
 * Flow lets any value that holds a class name the class's instances. TypeScript does so only for a class
 * declaration, and for imports and exports of one.
 */
export function isValueUsedAsType(file: File, name: Node): boolean {
  const { source } = file;
  const binding = file.scopes.bindingOf(pathOf(name)[0], 'type');
  if (!binding || !['variable', 'parameter', 'import', 'class'].includes(binding.kind)) return false;
  if (originOf(source, binding)?.isTypeof) return false;
  const target = file.facts.resolve({ source, node: name });
  if (!target || target.kind === 'module') return false;
  if (target.kind === 'member') {
    return target.of.kind !== 'declaration' || !['enum', 'type'].includes(target.of.binding.kind);
  }
  if (target.kind === 'expression')
    return !target.node.type.endsWith('TypeAnnotation') || !is(target.node, 'TypeofTypeAnnotation');
  return (
    target.isProperty === true || target.binding.kind === 'variable' || target.binding.kind === 'parameter'
  );
}
