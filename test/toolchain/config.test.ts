import fc from 'fast-check';
import { ConfigFile } from '../../toolchain/config/config-file';
import { Value } from '../../toolchain/config/value';
import { widenGlob, widenRegExp, withTypeScript } from '../../toolchain/patterns';

function edited(name, text, edit) {
  const file = new ConfigFile(`/app/${name}`, text);
  edit(Value.of(file));
  file.save();
  return file.text;
}

const read = (text) => Value.of(new ConfigFile('/app/a.config.js', text));

describe('reading', () => {
  test.each([
    "module.exports = { list: ['a', 'b'] };",
    "const list = ['a']; list.push('b'); export default { list };",
    "module.exports = (api) => { const rest = ['b']; return { list: ['a', ...rest] }; };",
    "export default defineConfig({ list: [require.resolve('a'), ok && `b`].filter(Boolean) });",
    "const base = { list: ['a'].concat(['b']) }; function make() { return { ...base }; } module.exports = make();",
    "module.exports = ({ list: ready ? ['a'] : ['b'] }: Config);",
  ])('follows %s', (text) => {
    expect(read(text).get('list').texts).toEqual(['a', 'b']);
  });

  test('ends on names that refer to each other', () => {
    expect(read('const a = b; const b = a; module.exports = a;').isObject).toBe(false);
  });

  test('adds no key that an unknown spread may hold', () => {
    expect(read("module.exports = { ...require('other') };").merge({ presets: ['a'] })).toBe(false);
  });
});

describe('editing', () => {
  test('keeps comments, quotes and line ends', () => {
    const text = 'module.exports = {\r\n\t// why\r\n\tlist: [\r\n\t\t"a" // first\r\n\t]\r\n};\r\n';
    expect(edited('a.js', text, (config) => config.merge({ list: ['b'], on: true }))).toBe(
      'module.exports = {\r\n\t// why\r\n\tlist: [\r\n\t\t"a", // first\r\n\t\t"b"\r\n\t],\r\n\ton: true\r\n};\r\n',
    );
  });

  test('keeps the comments of YAML', () => {
    const text = '# top\nplugins:\n  - a # first\n  - flowtype\n';
    const result = edited('.eslintrc.yml', text, (config) => {
      config.get('plugins').items[1].remove();
      config.set('root', true);
    });
    expect(result).toBe('# top\nplugins:\n  - a # first\nroot: true\n');
  });

  test('any removals and additions leave the list that they mean, in any layout', () => {
    const layouts = [
      (items) => `[${items.join(', ')}]`,
      (items) => `[\n${items.map((item) => `  ${item}, // note\n`).join('')}]`,
      (items) => `[\n  ${items.join(',\n  ')}\n]`,
      (items) => `[ ${items.join(' /* c */\n, ')} ]`,
    ];
    const change = fc.tuple(
      fc.array(fc.boolean(), { maxLength: 4 }),
      fc.boolean(),
      fc.boolean(),
      fc.constantFrom(...layouts),
    );
    const holds = fc.property(change, ([removals, isFirst, isLast, layout]) => {
      const text = `module.exports = ${layout(removals.map((_, index) => index))};`;
      const result = edited('a.js', text, (list) => {
        list.items.forEach((item, index) => removals[index] && item.remove());
        if (isFirst) list.add('first', 'first');
        if (isLast) list.add('last');
      });
      const kept = removals.flatMap((isRemoved, index) => (isRemoved ? [] : index));
      expect(new Function('module', `${result} return module.exports`)({})).toEqual([
        ...(isFirst ? ['first'] : []),
        ...kept,
        ...(isLast ? ['last'] : []),
      ]);
    });
    fc.assert(holds, { seed: 3, numRuns: 400 });
  });
});

describe('patterns', () => {
  test.each([
    ['src/**/*.js', 'src/**/*.{js,ts,tsx}'],
    ['*.{js,jsx,md}', '*.{js,jsx,ts,tsx,md}'],
    ['**/?(*.)+(spec|test).js?(x)', '**/?(*.)+(spec|test).{js?(x),ts,tsx}'],
    ['**/*.@(js|mdx)', '**/*.@(js|mdx|ts|tsx)'],
    ['*.mjs', '*.{mjs,mts}'],
    ['**/*.[jt]s?(x)', '**/*.[jt]s?(x)'],
    ['src/index.js', 'src/index.js'],
    ['**/*.json', '**/*.json'],
  ])('the glob %s becomes %s', (glob, wider) => {
    expect([widenGlob(glob), widenGlob(wider)]).toEqual([wider, wider]);
  });

  test.each([/\.js$/, /jsx?$/, /\.jsx?$/, /\.(js|mjs)$/, /\.m?js$/, /^.+\.(?:jsx?)$/, /(x\.js$|y\.css$)/])(
    '%s gains TypeScript alone',
    ({ source }) => {
      const wider = new RegExp(widenRegExp(source));
      expect(['x.js', 'x.ts', 'x.tsx', 'x.json', 'x.tsv'].map((name) => wider.test(name))).toEqual([
        true,
        true,
        true,
        false,
        false,
      ]);
      expect(widenRegExp(wider.source)).toBe(wider.source);
    },
  );

  test('an extension goes where its JavaScript one stands', () => {
    expect(withTypeScript(['.web.js', '.js', '.jsx', '.json']).join(' ')).toBe(
      '.web.js .web.ts .web.tsx .js .jsx .ts .tsx .json',
    );
  });
});
