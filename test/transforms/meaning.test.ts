import { checks, fixtures, flowProject, typeScriptProject } from '../support/fixtures';
import { compileErrors, compilers, runModule } from '../support/compile';

const runOutput = (id, compiler) =>
  runModule(typeScriptProject, fixtures.find((each) => each.id === id).outputPath, compilers[compiler]);

test('every output compiles under strict, and its checks accept and reject what they should', () => {
  expect(compileErrors(typeScriptProject)).toEqual([]);
});

test('every check rejects something, so that `any` cannot pass it', () => {
  expect(Object.keys(checks).filter((name) => !checks[name].includes('@ts-expect-error'))).toEqual([]);
});

test('optional properties hold undefined under exactOptionalPropertyTypes', () => {
  const files = { 'lamp.ts': typeScriptProject['optional-properties/basic.ts'] };
  expect(compileErrors(files, { exactOptionalPropertyTypes: true })).toEqual([]);
});

test.each(fixtures.filter(({ outputExtension }) => !outputExtension.startsWith('.d.')))(
  "$id compiles under Babel's TypeScript preset",
  ({ output, outputPath }) => {
    expect(() => compilers.babel(output, outputPath)).not.toThrow();
  },
);

describe.each(['babel', 'tsc'])('built with %s', (compiler) => {
  test.each(fixtures.filter(({ input }) => /\bresults(\(| = |: \()/.test(input)))(
    '$id gives the results that the Flow original gives',
    async ({ id, path }) => {
      const expected = await runModule(flowProject, path, compilers.flow).results();
      expect(await runOutput(id, compiler).results()).toEqual(expected);
    },
  );

  test('casts keep their grouping', async () => {
    expect(runOutput('casts/nullish-parens', compiler).fare(2)).toBe(20);
    expect(await runOutput('casts/await-optional-chain', compiler).shelfSize()).toBe(2);
  });

  test('enums keep their values', () => {
    const { Tide, Gear, readTide } = runOutput('enums/flow-enum', compiler);
    expect([Tide.Ebb, Gear.High, readTide('Flood'), readTide('Neap')]).toEqual([
      'Ebb',
      5,
      'Flood',
      undefined,
    ]);
  });

  test('fields without a value emit nothing', () => {
    expect(Object.keys(new (runOutput('comment-types/comment-types', compiler).Purse)())).toEqual([]);
    const { MailSack } = runOutput('class-fields/type-only-class-field', compiler);
    expect({ ...new MailSack() }).toEqual({ tag: 'mail', load: 3 });
  });

  test('text in JSX and in templates is as it was', () => {
    const { children } = runOutput('jsx-text/jsx-text', compiler).Score({ points: 3 }).props;
    expect([...children.slice(0, 3), children[4]]).toEqual([
      'You have ',
      3,
      ' points, ',
      ' done > keep going',
    ]);
    expect(runOutput('casts/template-indent', compiler).poster('A')).toBe(
      'TONIGHT\nA\n      doors at eight\n',
    );
  });

  test('CommonJS stays CommonJS', () => {
    const toKelvin = runOutput('commonjs-exports/commonjs-stays-script', compiler);
    expect([toKelvin(0), toKelvin.__esModule]).toEqual([273.15, undefined]);
    expect(Object.keys(runOutput('declare-exports/declare-module-exports', compiler))).toEqual([]);
  });

  test('an import that named a renamed file still resolves', () => {
    expect(runOutput('specifiers/import-extensions', compiler).cost()).toBe(20);
  });
});
