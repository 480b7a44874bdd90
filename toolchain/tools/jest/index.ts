import { defineTool } from '../../tool';
import { JEST_CONFIG, usesJest } from './configs';
import { files } from './files';

export default defineTool({ name: 'Jest', configName: JEST_CONFIG, isUsedIn: usesJest, ...files });
