import fc from 'fast-check';
import { tracePositions } from '../../fixes';
import type * as ts from '../../fixes/compiler/typescript';
import { Draft } from '../../fixes/engine/draft';
import { editsBetween } from '../../fixes/engine/line-edits';
import { defineRepair, type Repair } from '../../fixes/repair';
import { annotate, insert, plainType } from '../../fixes/syntax/edits';
import { errorsIn, fix, inputOf, mapValues, outputOf, textsOf } from './support';

const onParameters = (propose: Repair['propose']) =>
  defineRepair({ name: 'test', summary: '', rank: 'type', codes: [7006], propose });

describe('a repair is taken back', () => {
  const guess = onParameters(({ node }) =>
    ['number', 'string'].map((type) => annotate(node.parent as ts.ParameterDeclaration, plainType(type))),
  );

  test('if it adds errors, here or in another file, while those beside it stay', async () => {
    const files = {
      'a.ts': `export const here = (a⟦: string⟧) => a.trim();
export const there = (b⟦: string⟧) => b;
export const nowhere = (c⟦: number⟧) => c;
export const hopeless = (d) => d.size;
export const far = (e⟦: string⟧) => e;`,
      'b.ts': `import { there, nowhere, far } from './a';\nthere('b');\nnowhere(1);\nexport const alias = far;`,
      'c.ts': `import { alias } from './b';\nalias('e');`,
    };
    const result = await fix(mapValues(files, inputOf), { repairs: [guess] });
    expect(textsOf(result)).toEqual(mapValues(files, outputOf));
  });

  test('if it would change what runs', async () => {
    const withDefault = onParameters(({ node }) => [{ subject: node, edits: [insert(node.end, ' = 1')] }]);
    const result = await fix({ 'a.ts': 'function f(a) {}' }, { repairs: [withDefault, guess] });
    expect(result['a.ts'].after).toBe('function f(a: number) {}');
  });
});

test('an error that outlasts the patches that are blamed for it costs none of them', async () => {
  // Its patch on `hidden` brings the error about, and is never suspected.
  const sly = onParameters(({ node }) => {
    const proposal = annotate(node.parent as ts.ParameterDeclaration, plainType('number'))!;
    return [{ ...proposal, isNeutral: node.getText() === 'hidden' }];
  });
  const others = [...'abcdef'].map((name) => `export const ${name} = (n⟦: number⟧) => n;\n`).join('');
  const code = `${others}export const size = (hidden⟦: number⟧) => hidden.length;\n`;
  expect((await fix({ 'a.ts': inputOf(code) }, { repairs: [sly] }))['a.ts'].after).toBe(outputOf(code));
});

test('a repair that throws is reported, and the others go on', async () => {
  const broken = onParameters(() => {
    throw new Error('odd');
  });
  const fine = onParameters(({ node }) => [
    annotate(node.parent as ts.ParameterDeclaration, plainType('number')),
  ]);
  const { 'a.ts': file } = await fix({ 'a.ts': 'function f(a) {}' }, { repairs: [broken, fine] });
  expect(file).toMatchObject({
    after: 'function f(a: number) {}',
    findings: [{ id: 'repair-failed', column: 12 }],
  });
});

test('what is written follows the style of its file, and is valid there', async () => {
  const files = {
    'types.ts': `type Hidden = { a: number };
export type Row = { id: number };
export type Kind = 'x' | 'y';
export declare const hidden: Hidden, row: Row, kind: Kind;`,
    'crlf.ts': `import {row} from "./types"⟦\r\nimport type {Row} from "./types"⟧\r\nclass A {⟦\r\n\tdeclare row: Row⟧\r\n\tm() {\r\n\t\tthis.row = row\r\n\t}\r\n}\r\n`,
    'merged.ts': `import type { Kind⟦, Row⟧ } from './types';\nimport { row } from './types';\nconst f = (a⟦: Row⟧) => a.id;\nf(row);`,
    'unexported.ts': `import { hidden } from './types';\nconst f = (a⟦: { a: number }⟧) => a.a;\nf(hidden);`,
    'taken.ts': `import { row } from './types';\ntype Row = string;\nconst f = (a⟦: { id: number }⟧) => a.id;\nf(row);`,
    'no-semicolons.ts': `const a = 1\n⟦;(⟧document⟦ as any)⟧.flag = a\n`,
  };
  const outputs = textsOf(await fix(mapValues(files, inputOf)));
  expect(outputs).toEqual(mapValues(files, outputOf));
  expect(errorsIn(outputs)).toEqual([]);
});

test('what has no types is declared and reported once, until it has some', async () => {
  const files = {
    'a.ts': `import pad, { type Width, measure } from 'padder';
import invariant from 'invariant';
import './a.css';
export function f(text: string | null, width: Width<1>) {
  invariant(text, 'no text');
  return __DEV__ ? pad(text.trim(), measure<string>(width)) : typo;
}`,
    'b.ts': `import pad from 'padder';\nimport deep from 'padder/deep';\npad(deep);`,
  };
  const result = await fix(files);
  const findings = Object.values(result).flatMap((file) =>
    file.findings.map(({ id, message }) => `${id} ${/[`'](\w+)/.exec(message)?.[1]}`),
  );
  expect(findings).toEqual([
    'untyped-package padder',
    'untyped-package invariant',
    'undeclared-global __DEV__',
    'remaining-error typo',
  ]);
  const outputs = textsOf(result);
  expect(outputs).toMatchObject(files);
  expect(errorsIn(outputs)).toEqual(['a.ts:6 TS2304']);

  const again = await fix({ ...outputs, 'own.d.ts': 'declare const __DEV__: boolean;' });
  expect(outputs['flowshift-env.d.ts']).toContain('declare var __DEV__: boolean;');
  expect(again['flowshift-env.d.ts'].after).not.toContain('__DEV__');
});

test('a global type that nothing declares is reported once, unless it looks like a mistake', async () => {
  const result = await fix({
    'a.ts': `export type Pair = [Token<1>, Token, Typo, Own, Own];
export const read: typeof import('reader').read = () => {};
export type Options = import('reader').Options;`,
    'b.ts': `export type Own = Token;`,
  });
  expect(result['a.ts'].findings.filter(({ id }) => id === 'undeclared-global')).toHaveLength(1);
  expect(result['flowshift-env.d.ts'].after).toContain('type Token<T1 = unknown> = any;');
  expect(errorsIn(textsOf(result))).toEqual(Array(3).fill('a.ts:1 TS2304'));
});

describe('a draft', () => {
  const lines = fc
    .array(fc.constantFrom('a\n', 'b b\n', 'ab\r\n', '\n', 'c'), { maxLength: 8 })
    .map((all) => all.join(''));

  test('takes any edits, and gives them back', () => {
    const property = fc.property(lines, lines, lines, (first, second, third) => {
      const draft = new Draft<number>(first);
      draft.apply(editsBetween(first, second).map((edit) => ({ ...edit, owner: 1 })));
      draft.apply(editsBetween(second, third).map((edit) => ({ ...edit, owner: 2 })));
      expect(draft.text).toBe(third);
      draft.undo(2);
      expect(draft.text).toBe(second);
      draft.undo(1);
      expect(draft.text).toBe(first);
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  test('follows a line through a change of all indentation and quotes', () => {
    const trace = tracePositions("f(\n    'a',\n    b\n)\nc()\n", 'g();\nf(\n  "a",\n  b,\n);\nc();\n');
    expect([3, 4, 6].map((line) => trace({ line, column: 1 }).line)).toEqual([2, 3, 5]);
  });

  test('knows where a place came from', () => {
    const trace = tracePositions('// @flow\nlet a;\nlet b: ?T = c;\n', 'let a;\nlet b: T | null = c;\n');
    expect(trace({ line: 1, column: 5 })).toEqual({ line: 2, column: 5 });
    expect(trace({ line: 2, column: 19 })).toEqual({ line: 3, column: 13 });
  });
});
