// How the time for one generated file grows with it.
const fs = require('node:fs');
const path = require('node:path');
const { countTypeScript } = require('../files');
const { commands, medians, run } = require('../measure');
const { number, seconds } = require('../table');

const FACTORS = [1, 2, 4, 8];
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

const INPUTS = {
  'Functions in a file': (count) =>
    repeat(count, (n) => `export function f${n}(a: ?string): mixed { return a; }`),
  'Members of a union': (count) =>
    `export type T =\n${repeat(count, (n) => `  | {| kind: 'k${n}', value: ?number |}`)};`,
  'Edits in one object type': (count) =>
    `export type T = {|\n${repeat(count, (n) => `  +p${n}: ?$ReadOnlyArray<mixed>,`)}\n|};`,
  'Edits on one line': (count) =>
    `export const all = [${repeat(count, (n) => `(${n}: mixed),`).replaceAll('\n', ' ')}];`,
};

const convert = (code) => (dir) => {
  fs.writeFileSync(path.join(dir, 'input.js'), `// @flow\n${code}\n`);
  const result = run(commands.convert('input.js'), dir);
  if (countTypeScript(dir) !== 1) throw new Error(`The generated file was not converted:\n${result.stdout}`);
  return result;
};

exports.linearity = {
  title: 'Scaling with the size of a file',
  rows: ({ size, runs }) =>
    Object.entries(INPUTS).map(([name, generate]) => {
      const counts = FACTORS.map((factor) => factor * size);
      const [least, ...results] = medians(
        runs,
        [1, ...counts].map((count) => convert(generate(count))),
      );
      const [first, last] = [results[0], results.at(-1)].map((result) => result.seconds - least.seconds);
      const exponent = Math.log(last / first) / Math.log(FACTORS.at(-1));
      return {
        Input: name,
        ...Object.fromEntries(
          counts.map((count, index) => [`n = ${number(count)}`, seconds(results[index])]),
        ),
        Exponent: Number.isFinite(exponent) ? number(exponent, 2) : 'too quick to tell',
      };
    }),
};
