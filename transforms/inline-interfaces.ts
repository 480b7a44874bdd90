import { intersection } from '../core/fragment';
import { defineTransform } from '../core/transform';
import { isEmptyObject } from './shared/members';

export { parser } from '../core/transform';

export default defineTransform({
  name: 'inline-interfaces',
  summary: 'An inline `interface extends A {}` becomes an object type or an intersection',
  run(file) {
    file.find('InterfaceTypeAnnotation').forEach(({ node }) => {
      const addsNothing = node.extends.length > 0 && isEmptyObject(node.body);
      file.replace(node, intersection(...node.extends, ...(addsNothing ? [] : [node.body])));
    });
  },
});
