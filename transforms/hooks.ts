import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

export default defineTransform({
  name: 'hooks',
  summary: 'A `hook` becomes a function, and a hook type a function type',
  findings: {
    'hook-syntax': {
      severity: 'info',
      message: 'The hook `{{name}}` became a function',
      hint: 'TypeScript does not check the rules of hooks: use eslint-plugin-react-hooks.',
    },
  },
  run(file) {
    const { source } = file;
    file.find('HookDeclaration', 'DeclareHook').forEach(({ node }) => {
      if (node.type === 'HookDeclaration' && file.isDeclarationFile) return;
      file.edit(source.findToken(node.range[0], 'hook'), 'function');
      file.report('hook-syntax', node, { name: node.id?.name ?? '' });
    });
    file.find('HookTypeAnnotation').forEach(({ node }) => {
      const keyword = source.tokenAfter(node.range[0], 'hook');
      if (keyword) file.removeToken(keyword);
    });
  },
});
