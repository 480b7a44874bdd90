import { defineTool } from '../tool';

export default defineTool({
  name: 'Relay',
  configName: /^relay\.config\.([cm]?js|json)$/,
  isUsedIn: (pkg) => pkg.uses('relay-compiler', 'babel-plugin-relay'),
});
