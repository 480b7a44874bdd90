import { defineTool } from '../tool';

export default defineTool({
  name: 'React Native codegen',
  isUsedIn: (pkg) => pkg.manifest.get('codegenConfig').exists || pkg.uses('react-native'),
});
