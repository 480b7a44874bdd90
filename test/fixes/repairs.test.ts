import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_SETTINGS } from '../../core/settings';
import type { FixedFile } from '../../fixes';
import { FINDINGS } from '../../fixes/findings';
import { REPAIRS } from '../../fixes/repairs';
import { REPOSITORY } from '../support/sandbox';
import { CASES, CHECK_PRELUDE, NEIGHBOURS } from './cases';
import { errorsIn, fix, inputOf, mapValues, outputOf, runtimeOf, textsOf } from './support';

const inputs = { ...NEIGHBOURS, ...mapValues(CASES, ({ code }) => `${inputOf(code)}\n`) };
const repairOf = (file: string) => file.replace(/\.tsx?$/, '');
let fixed: Record<string, FixedFile>;
let errors: string[];

beforeAll(async () => {
  fixed = await fix(inputs);
  const checked = Object.entries(CASES).map(([name, { check = '' }]) => [
    name,
    fixed[name].after + CHECK_PRELUDE + check,
  ]);
  errors = errorsIn({ ...NEIGHBOURS, ...Object.fromEntries(checked) });
});

describe.each(Object.entries(CASES))('%s', (name, { code }) => {
  test('is repaired as expected, by that repair', () => {
    expect(fixed[name].after).toBe(`${outputOf(code)}\n`);
    expect(fixed[name].repairs).toContain(repairOf(name));
  });

  test('compiles, has the expected types and runs the same', () => {
    expect(errors.filter((error) => error.startsWith(name))).toEqual([]);
    expect(runtimeOf(fixed[name].after, name)).toBe(runtimeOf(inputs[name], name));
  });
});

test('a second run changes nothing', async () => {
  const outputs = textsOf(fixed);
  expect(textsOf(await fix({ ...NEIGHBOURS, ...outputs }))).toEqual(outputs);
});

test('every `any` and assertion is reported, at its place in the file as it was', () => {
  expect(fixed['catch-variables.ts'].findings).toMatchObject([{ id: 'explicit-any', line: 4, column: 12 }]);
  expect(fixed['explicit-any.ts'].findings.map(({ id }) => id)).toEqual(Array(4).fill('explicit-any'));
  expect(fixed['string-index.ts'].findings).toMatchObject([
    { id: 'type-assertion', line: 2, column: 38, message: expect.stringContaining('`as keyof typeof book`') },
  ]);
  expect(fixed['parameter-types.ts'].findings).toEqual([]);
  expect(
    Object.values(fixed).flatMap(({ findings }) => findings.filter(({ id }) => id === 'repair-failed')),
  ).toEqual([]);
});

describe('the list of repairs', () => {
  const names = REPAIRS.map(({ name }) => name);
  const manual = readFileSync(join(REPOSITORY, 'docs', 'fixes.md'), 'utf8');
  const rowsUnder = (heading: string) =>
    Array.from(
      manual
        .split(/^## /m)
        .find((section) => section.startsWith(heading))!
        .matchAll(/^\| `([\w-]+)` +\| (\w+)/gm),
      (row) => row.slice(1),
    );

  test('has a file and a case for each', () => {
    const others = ['index'];
    const files = readdirSync(join(REPOSITORY, 'fixes', 'repairs')).filter((file) => file.endsWith('.ts'));
    expect(files.map(repairOf).sort()).toEqual([...names, ...others].sort());
    expect(Object.keys(CASES).map(repairOf)).toEqual(names);
  });

  test('is in the manual, in order and with the findings', () => {
    expect(rowsUnder('Repairs')).toEqual(REPAIRS.map(({ name, rank }) => [name, rank]));
    for (const { summary } of REPAIRS) expect(manual).toContain(summary);
    expect(rowsUnder('Findings')).toEqual(
      Object.entries(FINDINGS).map(([id, { severity }]) => [id, severity]),
    );
  });
});

test('what is written is read by a compiler that takes no `declare` field and no type on a catch variable', async () => {
  const code = `export class Till {
  constructor() {
    this.total = 0;
  }
}⟦

export interface Till {
  total: number;
}⟧
class Shop {}⟦

declare namespace Shop {
  let opened: string;
}⟧
Shop.opened = 'today';
try {
  new Till().total.toFixed();
} catch (error) {
  console.log(⟦(⟧error⟦ as any)⟧.message);
}
`;
  const settingsOf = () => ({ ...DEFAULT_SETTINGS, declareFields: false, typeScriptSyntax: 3.8 });
  const outputs = textsOf(await fix({ 'till.ts': inputOf(code) }, { settingsOf }));
  expect(outputs).toEqual({ 'till.ts': outputOf(code) });
  expect(errorsIn(outputs)).toEqual([]);
});
