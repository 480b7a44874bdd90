import { convertText } from '../../core/convert';
import { modulesFor } from '../../project/modules';
import { Project } from '../../project/project';
import { transforms } from '../../transforms';
import { compileErrors } from '../support/compile';
import { Sandbox } from '../support/sandbox';

test('types that only a declaration file has are found beside the code', () => {
  const files = {
    'tools.js': '// @flow\nexport type Tool = string; export default {saw: (): string => "a"};',
    'tools.js.flow': '// @flow\nexport type Tool = string; declare export function saw(): string;',
    'shed.js': `// @flow\nimport typeof * as Tools from './tools';\nimport type {Tool} from './tools';\nexport const cut = (tools: Tools): Tool => tools.saw();`,
  };
  const sandbox = new Sandbox(files);
  const project = new Project({ roots: [sandbox.root] });
  const converted = Object.entries(files).map(([name, text]) => {
    const path = sandbox.path(name);
    const { code, extension } = convertText(text, path, { transforms, modules: modulesFor(project, path) });
    return [name.replace(/\..*/, extension), code];
  });
  expect(converted[2][1]).toContain("import type {Tool} from './tools';");
  expect(compileErrors(Object.fromEntries(converted))).toEqual([]);
});
