import type { FixedFile } from '../../fixes';
import { reasonFrom } from '../../fixes/suppress/marker';
import { errorsIn, fix, inputOf, mapValues, outputOf, runtimeOf, textsOf } from './support';

const MISSING = "@ts-expect-error TS2304 (flowshift): Cannot find name 'gone'.";
const REACT = "import * as React from 'react';\n";

const CASES: Record<string, string> = {
  'statement.ts': `function f() {\n⟦  // ${MISSING}\n⟧  return gone;\n}`,
  'two-errors.ts': `⟦// @ts-expect-error TS2322 TS2304 (flowshift): Type 'string' is not assignable to type 'number'.\n⟧const a: number = 'a', b = gone;`,
  'chain.ts': `[1]\n  .map(String)\n⟦  // ${MISSING}\n⟧  .concat(gone);`,
  'crlf.ts': `for (;;) {\r\n⟦\t// ${MISSING}\r\n⟧\tgone();\r\n}\r`,
  'template.ts': `const a = \`one\n  two \${⟦\n    // ${MISSING}\n    ⟧gone} three\`;`,
  'after-template.ts': `console.log(\`one\ntwo\`,⟦\n  // ${MISSING}\n  ⟧ gone);`,
  'after-comment.ts': `/* one\n */⟦\n // ${MISSING}\n ⟧ gone();`,
  'eslint.ts': `⟦// ${MISSING}\n⟧// eslint-disable-next-line no-undef\ngone();`,
  'eslint-block.ts': `/* eslint-disable-next-line no-undef */⟦ /* ${MISSING} */⟧\ngone();`,
  'jsx-child.tsx': `${REACT}const a = (\n  <p>\n    Hello\n⟦    {/* ${MISSING} */}\n⟧    {gone}\n  </p>\n);`,
  'jsx-attribute.tsx': `${REACT}const a = (\n  <p\n⟦    // ${MISSING}\n⟧    id={gone}\n  />\n);`,
  'jsx-text.tsx': `${REACT}const a = (\n  <p>\n    one\n    two {⟦\n      // ${MISSING}\n      ⟧gone} three\n  </p>\n);`,
  'jsx-tag-in-text.tsx': `${REACT}const a = (\n  <p>\n    one\n    two ⟦{/* ${MISSING} */\n    }⟧<b id={gone} /> three\n  </p>\n);`,
  'jsx-eslint.tsx': `${REACT}const a = (\n  <p>\n    {/* eslint-disable-next-line no-undef */⟦ /* ${MISSING} */⟧}\n    {gone}\n  </p>\n);`,
  'flow-reason.ts': `// ⟪$FlowExpectedError[incompatible-type]⟫⟦@ts-expect-error TS2322 (flowshift):⟧ kept as text on disk⟦ -- Type 'string' is not assignable to type 'number'.⟧\nconst score: number = 'ten';`,
  'flow-not-asserted.ts': `declare const name1: string | null;\n// ⟪$FlowFixMe[incompatible-use]⟫⟦@ts-expect-error TS18047 (flowshift): 'name1' is possibly 'null'.⟧\nname1.trim();`,
  'flow-block.ts': `⟪/* $FlowFixMe[a] one\n * two */\n// $FlowIssue(>=0.1) three⟫⟦// @ts-expect-error TS2304 (flowshift): one two; three -- Cannot find name 'gone'.⟧\ngone();`,
  'flow-jsx.tsx': `${REACT}const Dial = (props: { turn: number }) => <i>{props.turn}</i>;
const a = (
  <div>
    {/* ⟪$FlowFixMe[incompatible-type]⟫⟦@ts-expect-error TS2322 (flowshift): Type 'string' is not assignable to type 'number'.⟧ */}
    <Dial turn="far" />⟪
    {/* $FlowFixMe */}⟫
    <Dial turn={1} />
    one
    {⟪/* $FlowFixMe */⟫}
    two
  </div>
);`,
  'flow-long.ts': `// ⟪$FlowFixMe ⟫This is loaded by a script tag, long before any of our own code runs.\n⟦// ${MISSING}\n⟧gone();`,
  'flow-eslint.ts': `⟦// ${MISSING}\n⟧// eslint-disable-next-line no-undef\n⟪// $FlowFixMe\n⟫gone();`,
  'prettier.ts': `⟦// ${MISSING}\n⟧// prettier-ignore\ngone( );`,
  'long-types.ts': `declare const wide: { first: string; second: string; third: string };\n⟦// @ts-expect-error TS2322 (flowshift): Type '{ first: string; second: ... }' is not assignable to type 'number'.\n⟧const n: number = wide;`,
  'lapsed.ts': `⟪// $FlowExpectedError[incompatible-type]\n⟫const n: number = 1;`,
  'lost-type.ts': `⟦// @ts-expect-error TS2456 (flowshift): Type alias 'Loop' circularly references itself.\n⟧type Loop = Loop | null;`,
  'flow-only.ts': `⟪// $FlowFixMe[method-unbinding]\n⟫const now = Date.now;\n// ⟪$FlowIgnore: ⟫sorted on purpose\nconst b = [1].sort();\nconst c = '// $FlowFixMe';\n// Not a $FlowFixMe.`,
  'unused.ts': `⟪// ${MISSING}\n⟫const a = 1;\n// @ts-ignore\nconst b = 2;`,
};

const inputs = mapValues(CASES, (code) => `${inputOf(code)}\n`);
// Each name is in one file alone, or it would be taken for a global.
for (const [index, name] of Object.keys(inputs).entries())
  inputs[name] = inputs[name].replaceAll('gone', `gone${index}`);
const plain = (text: string) => text.replace(/gone\d+/g, 'gone');

let fixed: Record<string, FixedFile>;
beforeAll(async () => {
  fixed = await fix(inputs, { suppress: true });
});

test.each(Object.entries(CASES))('%s', (name, code) => {
  expect(plain(fixed[name].after)).toBe(`${outputOf(code)}\n`);
  expect(runtimeOf(fixed[name].after, name)).toBe(runtimeOf(inputs[name], name));
});

test('the result compiles, and a second run changes nothing', async () => {
  const outputs = textsOf(fixed);
  expect(errorsIn(outputs)).toEqual([]);
  expect(textsOf(await fix(outputs, { suppress: true }))).toEqual(outputs);
});

test('each suppressed error is reported and counted', () => {
  expect(fixed['two-errors.ts']).toMatchObject({
    suppressions: 1,
    findings: [
      { id: 'suppressed-error', line: 1, column: 7 },
      { id: 'suppressed-error', line: 1, column: 28 },
    ],
  });
});

test('a test of types that no longer fails, and a type that a suppression leaves `any`, are reported', () => {
  expect(fixed['lapsed.ts'].findings).toMatchObject([{ id: 'expected-error-gone', line: 1 }]);
  expect(fixed['lost-type.ts'].findings).toMatchObject([
    { id: 'suppressed-error' },
    { id: 'suppressed-type', message: expect.stringContaining('`Loop`') },
  ]);
  expect(fixed['statement.ts'].findings.map(({ id }) => id)).toEqual(['suppressed-error']);
});

test('what is known not to fit is suppressed and not asserted, and names the declaration that it misses', async () => {
  const { 'a.ts': a, 'b.ts': b } = await fix(
    {
      'a.ts': "const n: number = 'one';\nexport type Sheet = { ready: true; tone: number };\n",
      'b.ts': `import type { Sheet } from './a';
declare function apply(sheet: Sheet | boolean): void;
declare function paint(sheet: Sheet): void;
const warm = { ready: true as const };
export const maybe = (on: boolean) => apply(on && warm);
paint(warm);
// $FlowExpectedError
paint({ ready: true, tone: 1, extra: 1 });
`,
    },
    { suppress: true },
  );
  expect([a.repairs, b.repairs, b.suppressions]).toEqual([[], [], 3]);
  expect(b.findings[1].cause).toMatchObject({
    key: 'mismatch:a.ts:Sheet',
    declaration: { path: a.path, line: 3, column: 13 },
  });
});

test('without the flag errors are only reported, and an unused suppression of a person stays', async () => {
  const files = { 'a.ts': inputs['flow-reason.ts'], 'b.ts': '// @ts-expect-error mine\nconst b = 1;\n' };
  const result = await fix(files);
  expect(textsOf(result)).toEqual(files);
  expect(result['a.ts'].findings).toMatchObject([
    { id: 'remaining-error', line: 2, message: expect.stringContaining('TS2322') },
  ]);
  expect(result['b.ts'].findings).toMatchObject([{ id: 'remaining-error', line: 1 }]);
});

test('an apostrophe in a message does not hide the end of a quoted type', () => {
  const message = "An expression of type 'string' can't be used to index type '{ [size: number]: string; }'.";
  expect(reasonFrom(message)).toBe(message);
});
