// flowshift reads the files that the real Flow reads.
import { join } from 'node:path';
import { convertPaths } from '../..';
import { Sandbox } from '../support/sandbox';

const FLOW = join(__dirname, 'node_modules', 'flow-bin', 'cli.js');
const NAMES = `a.js a.ignore.js b.jsx c.mjs d.js.flow .hidden/e.js __tests__/f.js src/__tests__/g.js src/a1.js
  src/b1.js src/foo/h.js src/bar/i.js vendor/j.js vendor/deep/k.js (group)/l.js c++/m.js [id]/n.js
  flow-typed/o.js libs/p.js`.split(/\s+/);
const ONLY_INCLUDED = '\n[options]\nfiles.implicitly_include_root=false';

test.each([
  '',
  '[ignore]\n**/__tests__/**\n**/src/{foo,bar}/**\n**/*.ignore.js',
  '[ignore]\n__tests__/**\nvendor/*.js',
  '[ignore]\nvendor\nsrc/\n./a.js\n**/deep',
  '[ignore]\nvendor/**\n!vendor/deep/**\nsrc/**\n!src/?1.js',
  '[ignore]\n*\nsrc/[!a]1.js\nvendor/**.js',
  '[ignore]\n(group)/**\nc++/*\n\\[id\\]/**\nsrc/{a1}.js',
  '[ignore]\n**\n[libs]\nlibs',
  `[include]\nsrc/**\nvendor/*${ONLY_INCLUDED}`,
  `[ignore]\nsrc/foo/**\n[include]\nsrc/**\n../elsewhere/**${ONLY_INCLUDED}`,
])('%j', async (config) => {
  const project = new Sandbox({
    '.flowconfig': config,
    ...Object.fromEntries(NAMES.map((name) => [name, '// @flow\ntype A = ?string;\n'])),
  });
  const { code, stdout } = project.exec(FLOW, ['ls', '--strip-root']);
  expect(code).toBe(0);
  const { files } = await convertPaths([], { cwd: project.root, dryRun: true });
  expect(files.flatMap(({ path, status }) => (status === 'converted' ? path : [])).sort()).toEqual(
    NAMES.filter((name) => stdout.split('\n').includes(name)).sort(),
  );
});
