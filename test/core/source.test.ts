import { MAX_FILE_LENGTH, MAX_TREE_DEPTH } from '../../core/limits';
import { parseSource } from '../../core/source';
import { convert, failureOf } from '../support/convert';

test('types are reached in every position', () => {
  const text = `
    class A<T: ?1 = ?1> extends B<?1> implements C<?1> { a: ?1; static #b: ?1; [c]: ?1; d<U: ?1>(e: ?1, f: 1): ?1 {} }
    const {g}: ?1 = h<?1>(new I<?1>(), j?.<?1>(), <K<?1> />, (l: ?1), m as ?1, n<?1>\`\`);
    function o({p}: ?1 = {}, [q]: ?1, ...r: ?1): x is ?1 {}
    declare class S extends T<?1> { static [string]: ?1; (): ?1 }
    type U = typeof v<?1> | [w: ?1] | {...X<?1>} | (Y extends ?1 ? ?1 : ?1) | {[K in ?1]: ?1} | Z[?1];
    component V(w: ?1) {} record X { y: ?1 }`;
  expect(parseSource(text, 'a.js').nodes('NullableTypeAnnotation')).toHaveLength(text.split('?1').length - 1);
  expect(convert(text).code).not.toContain('?1');
});

test.each([
  ['type Class<T> = T; let a: Class<1>;', 'a local alias'],
  ['import type {$Keys} from "a"; let a: $Keys<1>;', 'an import'],
  ['function f<Function>(a: Function) {}', 'a type parameter'],
  ['function f() { let a: TimeoutID; class TimeoutID {} }', 'a later class'],
  ['type A<T> = T extends Array<infer Object> ? Object : 1;', 'an inferred type'],
  ['import {type Node, a} from "tree"; let b: Node = a;', "another module's Node"],
])('%s keeps its name, which is %s', (text) => {
  expect(convert(text).code).toBe(text);
});

test('a name is shadowed only in its own scope', () => {
  expect(convert('function f<Object>() {} let a: Object;').code).toBe('function f<Object>() {} let a: any;');
});

test('top-level await, which the parser rejects, is read and verified', () => {
  const text = 'const a: mixed = await f(await (g: any));\nfor await (const b of a) {}';
  expect(convert(text).code).toBe(
    'const a: unknown = await f(await (g as any));\nfor await (const b of a) {}',
  );
});

test('a syntax error has its line and column', () => {
  expect(failureOf(() => convert('// @flow\nlet a: = 1;'))).toMatchObject({
    kind: 'syntax-error',
    line: 2,
    column: 8,
  });
});

describe('limits', () => {
  test.each([
    ['brackets', `a = ${'['.repeat(20_000)}${']'.repeat(20_000)};`],
    ['types', `type A = ${'Array<'.repeat(MAX_TREE_DEPTH)}1${'>'.repeat(MAX_TREE_DEPTH)};`],
    ['length', ' '.repeat(MAX_FILE_LENGTH + 1)],
  ])('%s past the limit are refused, and the next file converts', (_, text) => {
    expect(failureOf(() => convert(text)).kind).toBe('limit-exceeded');
    expect(convert('let a: mixed;').code).toBe('let a: unknown;');
  });

  test('nesting well beyond real code converts', () => {
    expect(
      convert(`type A = ${'?{|a: '.repeat(50)}1${'|}'.repeat(50)};`).code.match(/undefined/g),
    ).toHaveLength(50);
    expect(convert(`const a: string = ${Array(800).fill('b').join(' + ')};`).extension).toBe('.ts');
  });
});
