import { convertText } from '../../core/convert';
import { modulesFor } from '../../project/modules';
import { Project } from '../../project/project';
import { transforms } from '../../transforms';
import { compileErrors } from '../support/compile';
import { Sandbox } from '../support/sandbox';

test('of a global that two library definitions declare, one stays, and what merges is left alone', () => {
  const libdefs = {
    'flow-typed/a.js':
      'declare class Till { sum: number }\ndeclare interface Bag { a: 1 }\ndeclare var DEBUG: boolean;',
    'flow-typed/b.js':
      'declare class Till { sum: string }\ndeclare interface Bag { b: 2 }\ndeclare var DEBUG: boolean;',
  };
  const sandbox = new Sandbox({ '.flowconfig': '', ...libdefs });
  const project = new Project({ roots: [sandbox.root] });
  const [a, b] = Object.entries(libdefs).map(([name, text]) => {
    const path = sandbox.path(name);
    return convertText(text, path, { transforms, modules: modulesFor(project, path), isLibdef: true });
  });
  expect([...a.findings, ...b.findings]).toMatchObject([{ id: 'global-redeclared', line: 1 }]);
  const use = 'export const all = (till: Till, bag: Bag): [number, 1, 2] => [till.sum, bag.a, bag.b];';
  expect(
    compileErrors({ 'a.d.ts': a.code, 'b.d.ts': b.code, 'use.ts': use }, { lib: ['es5'], types: [] }),
  ).toEqual([]);
});
