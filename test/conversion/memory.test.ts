import { join } from 'node:path';
import { REPOSITORY, Sandbox } from '../support/sandbox';

test('a conversion that fills the heap says so, and changes nothing', () => {
  const project = new Sandbox({ 'a.js': '// @flow\nlet a: ?string;\n' });
  const before = project.contents();
  const script = `
    const load = (path) => require(${JSON.stringify(join(REPOSITORY, 'dist'))} + path);
    const { convertPaths } = load('/index');
    const held = [];
    const onProgress = () => {
      while (!load('/core/memory').memoryShortage()) held.push(Array(100_000).fill(0.5));
    };
    convertPaths(['.'], { force: true, onProgress }).catch(({ message }) => console.log(message));`;
  const { stdout } = project.exec(process.execPath, ['--max-old-space-size=400', '-e', script]);
  expect(stdout).toMatch(/Memory ran out.*--max-old-space-size=800.*No file was converted/);
  expect(project.contents()).toEqual(before);
});
