import { defineTool } from '../tool';

export default defineTool({
  name: 'Metro',
  configName: /^(metro|rn-cli|react-native)\.config\.[cm]?js$/,
  isUsedIn: (pkg) => pkg.uses('metro', 'react-native', 'expo'),
});
