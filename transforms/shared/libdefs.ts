import type { Node } from '../../core/ast';
import type { File } from '../../core/file';
import { is } from '../../core/nodes';

/** An import at the top of a library definition. In TypeScript it would make every declaration there local. */
export function isGlobalLibdefImport(file: File, node: Node<'ImportDeclaration'>): boolean {
  const exportsSomething = ({ type }: Node): boolean => /^(Declare)?Export|^DeclareModuleExports/.test(type);
  return file.isLibdef && is(node.parent, 'Program') && !node.parent.body.some(exportsSomething);
}
