import { errorsIn, fix, textsOf } from './support';

const REACT = "import * as React from 'react';\n";
const FILES = {
  'global.ts': 'export const hook = window.devtoolsHook ?? globalThis.otherHook;\n',
  'stub.ts': 'requestAnimationFrame.step();\n',
  'exports.ts': "import { useLater, type Later } from 'react';\nexport const later: Later<1> = useLater();\n",
  'tags.tsx': `${REACT}export const tags = [<p css={{ top: 0 }} />, <b css="a" />];\n`,
  'typo.tsx': `${REACT}export const tag = <p clasName="a" />;\n`,
  'timer.ts': 'export const stop = (timer: ReturnType<typeof setTimeout> | null) => clearTimeout(timer);\n',
  'apply.ts':
    'declare function add(a: number): number;\nexport function relay(): number {\n  return add.apply(null, arguments);\n}\n',
  'probe.ts': "window.addEventListener('probe', null, { passive: true });\n",
  'coerce.ts': "export const width = isNaN('12') ? 0 : parseInt(12.5, 10);\n",
  'provider.tsx': `${REACT}const Hue = React.createContext(0);\nexport const both = [<Hue value={1} />, <Hue value={2} />];\n`,
  'filter.ts': 'export const present = (all: (string | null)[]): string[] => all.filter(Boolean);\n',
  'filter-union.ts':
    'export const long = (all: string[] | number[][]) => all.filter((each) => each.length > 1);\n',
  'bound.ts': "import type { Query } from 'untyped';\nexport type Input<T extends Query> = T['variables'];\n",
  'matcher.ts': `declare global {
  namespace jest {
    interface Matchers<R> {
      toBe(value: unknown): R;
    }
  }
}
declare const expected: jest.Matchers<void>;
expected.toBeRipe();
`,
};

test('what the installed types lack is declared once, and the code stays as it is', async () => {
  const fixed = await fix(FILES);
  const { 'flowshift-env.d.ts': declarations, ...outputs } = textsOf(fixed);
  expect(outputs).toEqual(FILES);
  expect(errorsIn(textsOf(fixed))).toEqual(['typo.tsx:2 TS2322']);
  expect(declarations).toContain('declare var devtoolsHook: any;');
  expect(fixed['tags.tsx'].findings).toMatchObject([
    { id: 'amended-types', message: expect.stringContaining('`css`') },
  ]);
  expect(textsOf(await fix(textsOf(fixed)))).toEqual(outputs);
});
