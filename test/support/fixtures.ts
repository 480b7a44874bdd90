// The fixtures, laid out as one project: `<transform>/<case>.input.js` is `<transform>/<case>.js` there,
// and a `<case>.libdef.input.js` is in `flow-typed/`.
import fs from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY, type Files } from './sandbox';

export const FIXTURES = join(REPOSITORY, '__testfixtures__');
const read = (name) => fs.readFileSync(join(FIXTURES, name), 'utf8');
const names = fs.readdirSync(FIXTURES, { recursive: true, encoding: 'utf8' }).sort();

export const fixtures = names
  .filter((name) => /\.input\.js(\.flow)?$/.test(name))
  .map((name) => {
    const [id, extension] = name.split('.input');
    const isLibdef = id.endsWith('.libdef');
    const stem = isLibdef ? `flow-typed/${id.replace('/', '-').replace('.libdef', '')}` : id;
    const stored = names.find((each) => each.startsWith(`${id}.output.`));
    return {
      id,
      isLibdef,
      path: stem + extension,
      input: read(name),
      outputExtension: stored?.split('.output')[1],
      outputPath: stem + stored?.split('.output')[1],
      output: stored && read(stored),
    };
  });

const copies = (pattern): Files =>
  Object.fromEntries(names.filter((name) => pattern.test(name)).map((name) => [name, read(name)]));

export const checks = copies(/\.check\.ts$/);

export const flowProject: Files = {
  ...copies(/tsconfig\.json$/),
  ...Object.fromEntries(fixtures.map(({ path, input }) => [path, input])),
};

export const typeScriptProject: Files = {
  ...checks,
  'expect.ts': read('expect.ts'),
  ...Object.fromEntries(fixtures.map(({ outputPath, output }) => [outputPath, output])),
};
