import { spawnSync } from 'node:child_process';
import { code } from '../../core/fragment';
import { defineTransform } from '../../core/transform';
import { verifySameRuntime } from '../../core/verify/verify';
import { transforms } from '../../transforms';
import { convert, failureOf } from '../support/convert';

/** Every real transform, and one that rewrites the last `from` in the file. */
function withMistake(text, from, to) {
  const start = text.lastIndexOf(from);
  const wrong = defineTransform({
    name: 'wrong',
    summary: 'Is wrong',
    run: (file) => file.edit({ range: [start, start + from.length] }, to),
  });
  return () => convert(text, { transforms: [...transforms, wrong] });
}

describe('a wrong transform is stopped, with the place', () => {
  test.each([
    ['an operator', 'a + b;', '+', '-'],
    ['a name', 'f(a);', 'a', 'b'],
    ['a literal', 'f("1");', '"1"', '1'],
    ['grouping', '(a + b) * c;', '(a + b)', 'a + b'],
    ['an optional chain', '(a?.b).c;', '(a?.b)', 'a?.b'],
    ['a template', 'f(`a  b`);', '  ', ' '],
    ['JSX text', '<p>a <b /></p>;', 'a ', 'a'],
    ['a lost statement', 'f(); g();', 'g();', ''],
    ['an added statement', 'f();', ';', '; g();'],
    ['a lost import', 'import a from "a";', 'import', 'import type'],
    ['an added import', 'f(); import type a from "a";', 'type ', ''],
    ['an added module', 'import a from "a"; f(a);', ' f(a)', ' import "b"; f(a)'],
    [
      'exports where they were only declared',
      'declare module.exports: {}; f();',
      'f();',
      'f(); const a = {}; export = a;',
    ],
    [
      'a name for an exported function',
      'export = () => 1;',
      'export = () => 1;',
      'const a = () => 1; export = a;',
    ],
    ['a name that other code uses', 'f(a); export = {};', 'export = {};', 'const a = {}; export = a;'],
    ['a field without a type that is now set', 'class A { declare a }', 'declare ', ''],
    ['another module', 'import a from "./a.json";', '.json', ''],
    ['a package that ends in .js', 'import a from "chart.js";', '.js', ''],
    ['a hole in an array', 'f([a, , b]);', ', ,', ','],
    ['async', 'async function f() {}', 'async ', ''],
    ['a default value', 'function f(a = 1) {}', ' = 1', ''],
    ['a kind of variable', 'let a = 1;', 'let', 'var'],
    ['a field that is now set', 'class A { declare a: 1 }', 'declare ', ''],
    ["a component's body", 'component A() { return 1; }', '1', '2'],
    ["a component's default", 'component A(a: number = 1) {}', '1', '2'],
    ["a hook's body", 'hook useA() { return 1; }', '1', '2'],
    ["a match's result", 'f(match (a) { _ => 1 });', '1', '2'],
    ["a record's method", 'record A { b() { return 1; } }', '1', '2'],
    ["an enum's value", 'enum A {B = 1}', '1', '2'],
    ['code beside an enum', 'export enum A {B} f(1);', '1', '2'],
  ])('%s', (_, text, from, to) => {
    expect(() => convert(`\n${text}`)).not.toThrow();
    expect(failureOf(withMistake(`\n${text}`, from, to))).toMatchObject({
      kind: 'verification-failed',
      message: 'The output would not run the same as the original',
      line: 2,
    });
  });

  test('output that is not TypeScript', () => {
    expect(
      failureOf(withMistake('// @flow\nconst first = 1;\nlet a: string;', 'string', '?string')),
    ).toMatchObject({
      message: expect.stringMatching(/not valid TypeScript.*let a: \?string/),
      line: 3,
    });
  });

  test.each([
    ['keyword-types', 'let a: mixed;', 'mixed'],
    ['utility-types', 'let a: $Keys<{a: 1}>;', '$Keys'],
  ])('Flow that is left without %s', (name, text, type) => {
    const others = transforms.filter(({ definition }) => definition.name !== name);
    expect(() => convert(text, { transforms: others })).toThrow(`The Flow type \`${type}\` is left`);
    expect(convert(text, { transforms: others, isPartial: true })).toMatchObject({
      code: text,
      extension: undefined,
    });
  });

  test('a partial conversion is verified too', () => {
    const wrong = defineTransform({
      name: 'wrong',
      summary: 'Is wrong',
      run: (file) => file.find('Literal').forEach(({ node }) => file.replace(node, code`-${node}`)),
    });
    expect(() => convert('let a: ?number = 1;', { transforms: [wrong], isPartial: true })).toThrow(
      'would not run the same',
    );
  });
});

test('two versions of a TypeScript file may differ in types and comments only', () => {
  const before = 'enum E {A = 1} class C { constructor(private a) {} } f(a.b);';
  const after =
    'enum E {A = 1} class C { declare b: 1; constructor(private a: 1) {} } /* c */ f<1>((a as B)!.b);';
  expect(() => verifySameRuntime(before, after, 'a.ts')).not.toThrow();
  expect(() => verifySameRuntime(before, after.replace('A = 1', 'A = 2'), 'a.ts')).toThrow(
    'would not run the same',
  );
});

test('formatting is no change, and a changed text is', () => {
  const before = `'use strict'; f('a', 0XAB, 1.50, /a/ig, {'b': 1}, a && (b && c), <p title='a'>${'some words '.repeat(12)}<b>${'a'.repeat(70)}</b> {c}</p>);`;
  const { stdout: after } = spawnSync(
    process.execPath,
    [require.resolve('prettier/bin/prettier.cjs'), '--no-config', '--stdin-filepath', 'a.tsx'],
    { input: before, encoding: 'utf8' },
  );
  expect(after).toContain('{" "}');
  expect(() => verifySameRuntime(before, after, 'a.tsx')).not.toThrow();
  expect(() => verifySameRuntime(before, after.replace('{" "}', ''), 'a.tsx')).toThrow(
    'would not run the same',
  );
  expect(() => verifySameRuntime(before, after.replace('"a"', '"b"'), 'a.tsx')).toThrow(
    'would not run the same',
  );
});
