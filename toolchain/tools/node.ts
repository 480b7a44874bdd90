import { defineTool } from '../tool';

export default defineTool({
  name: 'Node',
  isUsedIn: () => true,
});
