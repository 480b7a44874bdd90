import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { formatSummary, jsonReportOf, reportFormatOf } from '../../report';
import { causesOf } from '../../report/causes';
import { REPOSITORY, Sandbox } from '../support/sandbox';
import { AWKWARD, converted, MIGRATED, runOf, suppressed } from './runs';

const sizesOf = (run) => causesOf(run).map(({ label, findings }) => `${findings.length} ${label}`);
const summaryOf = (run) => formatSummary(run, { color: false });
const markdownOf = (run) => reportFormatOf('r.md')!.render(run);

test("the compiler's own messages are grouped by the type, name or module that they are about", () => {
  const code = `
    import { gone, lost } from './other';
    interface Options { kind: 'a' | 'b' }
    declare const options: Options, key: string;
    declare function take(options: Options): void;
    options.width; options.kinds; take({ kind: 'a', depth: 1 });
    take(1); take({}); const text: Options = 'a'; const odd = 1 as Options; take(null);
    options[key];
    class Base { size = 1 }
    class Derived extends Base { size = '' }
    DEBUG; DEBUG; DEBUG; DEBUG;`;
  const project = new Sandbox({
    'a.ts': code,
    'other.ts': 'export {};',
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "noEmit": true, "lib": ["es5"] } }',
  });
  const { stdout } = project.exec(process.execPath, [join(REPOSITORY, 'node_modules/typescript/bin/tsc')]);
  const findings = stdout.match(/TS\d+: .*/g)!.map((message) => suppressed(message));
  expect(sizesOf(runOf(converted('a.js', findings)))).toEqual([
    '5 Values do not fit `Options`',
    '4 Nothing declares `DEBUG`',
    '3 `Options` lacks properties that the code uses',
    '2 `./other` lacks exports that the code imports',
    '1 `Options` is indexed with keys that it does not declare',
    '1 Subtypes disagree with `Base`',
  ]);
});

test.each([
  ["TS2339: Property 'a' does not exist on type 'Props'.", 'import type { Props } from "c";', 1],
  ["TS2339: Property 'a' does not exist on type 'Props'.", 'type Props = {};', 2],
  ["TS2339: Property 'a' does not exist on type '{}'.", '', 2],
  ["TS2322: Type 'A' is not assignable to type 'string'.", '', 2],
  ["TS2307: Cannot find module '@a/b' or its corresponding type declarations.", '', 1],
  ['TS2769: No overload matches this call.', '', 2],
  ['A message of no known form', '', 2],
])('%j in two files with %j has %i causes', (message, after, count) => {
  const files = ['a.js', 'b.js'].map((path) => converted(path, [suppressed(message)], { after }));
  expect(causesOf(runOf(...files))).toHaveLength(count);
});

test('the terminal opens with the upgrades, and ends with the causes and what became of the errors', () => {
  const text = summaryOf(MIGRATED);
  expect(text).toMatch(
    /^Upgrades needed\n {2}package.json:2:12 {2}Babel 6 is too old\n {2}Hint: Install Babel 7/,
  );
  expect(text.match(/too old/g)).toHaveLength(1);
  expect(text).toContain(`What is left, by cause
  3  \`Options\` lacks properties that the code uses
     In 2 files, first at src/a.js:2:12
  2  \`on\` takes too narrow a handler
     Declared at src/events.ts:4:17
     Hint: Widen its parameter.
  1  No overload matches this call
     At src/a.js:2:12
`);
  expect(text).toContain(`Checked with the project's TypeScript 5.9.3.
Compiler errors: 20 found, 15 repaired, 4 suppressed, 1 failing.`);
});

test('Markdown opens with the upgrades, and has a table of causes', () => {
  const text = markdownOf(MIGRATED);
  expect(text.match(/^## .*/gm)!.slice(0, 3)).toEqual([
    '## Upgrades needed',
    '## Summary',
    '## What is left, by cause',
  ]);
  expect(text).toContain('15 repaired, 4 suppressed');
  expect(text).toContain(
    '| 3 | `Options` lacks properties that the code uses | In 2 files, first at `src/a.js:2:12` |',
  );
});

test('a cause adds no markup to Markdown', () => {
  const tagsOf = (label) => {
    const run = runOf(converted('a.js', [suppressed('a', { cause: { key: 'a', label, hint: label } })]));
    return new MarkdownIt({ html: true }).render(markdownOf(run)).match(/<(?!\/?code)[^>]*>/g);
  };
  for (const text of [...AWKWARD, '`A | B`']) expect(tagsOf(text)).toEqual(tagsOf('plain'));
});

test("JSON has the counts and the causes, and each finding's cause", () => {
  const { errors, compilers, causes, files } = jsonReportOf(MIGRATED);
  expect(errors).toEqual({ found: 20, repaired: 15, suppressed: 4, failing: 1 });
  expect(compilers).toEqual([{ version: '5.9.3', isInstalled: true }]);
  expect(causes![0]).toMatchObject({ key: 'missing-member:Options', findings: 3, files: 2 });
  expect(files[1].findings.map(({ cause }) => cause?.key)).toEqual([
    causes![0].key,
    causes![0].key,
    undefined,
  ]);
});

test.each([
  [{ errorsBefore: 2 }, '5 found, 0 repaired, 4 suppressed, 1 failing'],
  [{ errorsSuppressed: 9, projectErrors: ['TS5023'] }, '21 found, 10 repaired, 9 suppressed, 2 failing'],
  [{ errorsBefore: 0, errorsSuppressed: 0, errorsLeft: 0 }, 'none'],
])('the counts add up with %j', (change, counts) => {
  expect(summaryOf({ ...MIGRATED, repairs: { ...MIGRATED.repairs, ...change } })).toContain(
    `Compiler errors: ${counts}.`,
  );
});

test('a long list of causes is cut, and says what it leaves out', () => {
  const findings = Array.from({ length: 60 }, (_, n) => suppressed(`TS2304: Cannot find name 'a${n % 30}'.`));
  const run = runOf(converted('a.js', findings));
  expect(summaryOf(run)).toContain('... and 44 findings with 22 other causes');
  expect(markdownOf(run)).toContain('... and 20 findings with 10 other causes');
});

test.each([
  [undefined, 'since none is installed'],
  ['5.9.3', "with the defaults of the project's 5.9.3"],
])("the summary says why flowshift's own compiler had the last word", (standsInFor, remark) => {
  const compilers = [{ version: '7.1.2', isInstalled: false, standsInFor }];
  expect(summaryOf({ ...MIGRATED, repairs: { ...MIGRATED.repairs, compilers } })).toContain(
    `Checked with flowshift's own TypeScript 7.1.2, ${remark}.`,
  );
});
