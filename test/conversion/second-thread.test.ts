import { join } from 'node:path';
import { REPOSITORY, Sandbox } from '../support/sandbox';

test('a project that is parsed ahead gives what one thread gives, failures included', () => {
  const padding = `// ${'-'.repeat(10_000)}\n`;
  const moduleAt = (n) =>
    `// @flow\nimport type {T as U} from './m${(n + 7) % 40}';\nexport type T = ?{| é: U, n: ${n}.5 |};\n${padding}`;
  const files = {
    ...Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`m${n}.js`, moduleAt(n)])),
    'x-await.js': '// @flow\nexport const a: mixed = await f();\n',
    'x-broken.js': '// @flow\nlet a: = 1;\n',
    'x-comment.js': '// @flow\nlet a /*: ?string */;\n',
    'x-deep.js': `// @flow\na = ${'['.repeat(20_000)}${']'.repeat(20_000)};\n`,
    'y.js': '// @flow\nlet a: ?string;\n',
  };
  const [ahead, alone] = [[], ['--workers', '1']].map((flags) => {
    const project = new Sandbox(files);
    return {
      ...project.runWithReport(['convert', '--force', ...flags]).report,
      contents: project.contents(),
    };
  });
  expect(ahead.summary).toEqual({ converted: 43, skipped: 0, failed: 2 });
  expect(ahead).toEqual(alone);
});

// Given time, the other thread does the work. Without, the main one takes it back.
test.each([0, 1500])('a wrong output is found when the main thread joins in after %i ms', (wait) => {
  const script = `
    const load = (path) => require(${JSON.stringify(join(REPOSITORY, 'dist'))} + '/' + path);
    const { SecondThread } = load('conversion/second-thread');
    const text = '// @flow\\nlet a: mixed = 1;';
    const outputs = {
      'right.js': 'let a: unknown = 1;',
      'changed.js': 'let a: unknown = 2;',
      'broken.js': 'let a: = 1;',
      'left.js': 'let a: mixed = 1;',
    };
    const parse = (path) => load('core/source').parseSource(text, path);
    const second = new SecondThread({ sources: { textOf: () => text, parse } }, Object.keys(outputs));
    for (const [path, code] of Object.entries(outputs)) {
      const comparison = { bareFieldsErased: { before: false, after: false } };
      const source = load('core/flow-parser').withTreesFrom(second.trees, () => parse(path));
      second.verify(source, { code, extension: '.ts', suspects: ['mixed'], comparison });
    }
    setTimeout(async () => {
      console.log(await second.finish(), second.trees(text + ' ', 'right.js'));
      second.stop();
    }, ${wait});`;
  const { stdout } = new Sandbox({ 'try.js': script }).exec(process.execPath, ['try.js']);
  expect(stdout).toBe("[ 'changed.js', 'broken.js', 'left.js' ] undefined\n");
});
