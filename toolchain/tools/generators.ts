// A generator would write its file again under the old name, beside the converted one.
import { isGeneratedCode } from '../../project/generated';
import { repositoryOf } from '../../project/mentions/repository';
import { defineTool } from '../tool';

export default defineTool({
  name: 'Generators',
  isUsedIn: (pkg) => pkg.parent === undefined,
  keeps(path, { tree: { project } }) {
    // TypeScript can get the globals of a library definition in no other way than by its conversion.
    const isKept =
      isGeneratedCode(repositoryOf(project).textOf(path)) &&
      !path.endsWith('.flow') &&
      !project.isLibdef(path);
    return isKept ? 'It is generated: have its generator write TypeScript' : undefined;
  },
});
