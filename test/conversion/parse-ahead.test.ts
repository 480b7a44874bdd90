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

test('the second thread supplies trees, and only for the very text that it parsed', () => {
  const script = `
    const { parseAhead } = require(${JSON.stringify(join(REPOSITORY, 'dist/conversion/parse-ahead'))});
    const { decodeTree } = require(${JSON.stringify(join(REPOSITORY, 'dist/core/flow-deserializer'))});
    const text = '// @flow\\ntype A = 1;';
    const paths = Array.from({ length: 500 }, (_, n) => n + '.js');
    const ahead = parseAhead({ sources: { textOf: () => text } }, paths);
    // Asking for a file takes it from the other thread, so each try is for another.
    const timer = setInterval(() => {
      const tree = ahead.trees(text, paths.pop());
      if (!tree && paths.length > 1) return;
      console.log(decodeTree(tree).body[0].type, ahead.trees(text + ' ', paths[0]));
      clearInterval(timer);
      ahead.stop();
    }, 50);`;
  const { stdout } = new Sandbox({ 'try.js': script }).exec(process.execPath, ['try.js']);
  expect(stdout).toBe('TypeAlias undefined\n');
});
