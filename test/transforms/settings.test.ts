import { compileErrors, compilers, runModule } from '../support/compile';
import { convert } from '../support/convert';
import {
  babelWith,
  convertTogether,
  FLOW,
  PROGRAMS,
  TYPESCRIPT,
  typeScriptCompilers,
} from '../support/strippers';

const DROPS_IMPORTS = { keepsUnusedImports: false };
const seenBefore = (files, compile = compilers.flow) => runModule(files, 'main.js', compile).seen;
const seenAfter = (files, settings, compile) =>
  runModule(convertTogether(files, settings), 'main.ts', compile).seen;

describe.each(Object.entries(typeScriptCompilers))('built with %s', (_, compile) => {
  test('the same modules load, in the same order', () => {
    expect(seenBefore(PROGRAMS.imports)).toEqual(['Typed', 'Unused', 'Empty', 'Whole', 'Mixed', 'Inner']);
    for (const inlineTypeImports of [true, false])
      expect(seenAfter(PROGRAMS.imports, { ...DROPS_IMPORTS, inlineTypeImports }, compile)).toEqual(
        seenBefore(PROGRAMS.imports),
      );
  });

  test('`declare module.exports` adds no code', () => {
    expect(seenAfter(PROGRAMS['declared exports'], {}, compile)).toEqual(['1', '2', '3', '4']);
  });

  test('an exported value that gets a name is the same value', () => {
    const files = {
      'scale.js': 'export type Unit = 1; const one: Unit = 1; module.exports = {one};',
      'main.js': "export const seen = require('./scale');",
    };
    expect(seenAfter(files, { namesExportedValue: true }, compile)).toEqual({ one: 1 });
  });
});

describe('imports', () => {
  test('a compiler that keeps unused ones needs nothing added, and loads no module for its types', () => {
    const settings = { keepsUnusedImports: true };
    expect(convertTogether(PROGRAMS.imports, settings)['main.ts']).not.toContain("import './");
    const compile = babelWith([TYPESCRIPT, { onlyRemoveTypeImports: true }]);
    expect(seenAfter(PROGRAMS.imports, settings, compile)).toEqual(seenBefore(PROGRAMS.imports));
  });

  test.each([
    [
      'export class A { b = f(); static c = new Map(); } A.d = Object.freeze({}); A.prototype.e = () => g();',
      false,
    ],
    ["import {memo} from 'react'; import path from 'path'; export const A = memo(() => null);", false],
    ["import type {B} from 'package'; import './main'; module.exports = {A: 1};", false],
    ['export class A { static b = f(); }', true],
    ['window.A = 1;', true],
    ['const own = window; own.A = 1;', true],
    ['Object.assign(Array.prototype, {});', true],
    ["import './style.css';", true],
    ["require('package');", true],
  ])('the module `%s` is kept loading: %s', (module, isKept) => {
    const files = convertTogether({ 'a.js': module, 'main.js': "import {A} from './a';" }, DROPS_IMPORTS);
    expect(files['main.ts'].includes("import './a'")).toBe(isKept);
  });

  test.each([
    ['', { jsxPragmas: ['h.create'] }, false],
    ['/* @jsx h */', {}, false],
    ['', { jsxPragmas: [] }, true],
  ])('JSX uses its pragma: %s %j', (comment, settings, isAdded) => {
    const { code } = convert(`${comment} import h from 'dom'; f(<b />);`, {
      settings: { ...DROPS_IMPORTS, ...settings },
    });
    expect(code.includes("import 'dom'")).toBe(isAdded);
  });

  test('a module that an earlier import has loaded needs nothing', () => {
    const files = { 'a.js': 'f();', 'b.js': "import './a'; export default 1;" };
    const converted = (main) => convertTogether({ ...files, 'main.js': main }, DROPS_IMPORTS)['main.ts'];
    expect(converted("import b from './b'; import A from './a'; f(b);")).not.toContain("import './a'");
    expect(converted("import A from './a'; import b from './b'; f(b);")).toContain("import './a'");
  });

  test('types are imported apart for tools that cannot read them among values', () => {
    const text = [
      "import React, {type Node, type ChildrenArray} from 'react';",
      "import {type A, b, typeof c as C} from './m';",
      "import {\n  d,\n  type E,\n} from './n';",
      'f(React, b, d); type All = [Node, A, C, E];',
    ];
    expect(convert(text.join('\n'), { settings: { inlineTypeImports: false } }).code.split('\n')).toEqual([
      "import React from 'react';",
      "import type {ReactNode} from 'react';",
      "import {b} from './m';",
      "import type {A, c as C} from './m';",
      ...['import {', '  d,', "} from './n';", 'import type {', '  E,', "} from './n';"],
      'f(React, b, d); type All = [ReactNode, A, typeof C, E];',
    ]);
  });
});

describe('fields without a value', () => {
  const FIELDS = '@babel/plugin-transform-class-properties';
  const withoutDeclare = { 'main.js': PROGRAMS.fields['main.js'].replace('declare declared', 'declared') };
  const builds = [
    ...Object.entries(typeScriptCompilers).map(([name, compile]) => [name, { declareFields: true }, compile]),
    ['a Babel that drops them', { declareFields: false, dropsBareFields: true }, babelWith(TYPESCRIPT)],
    ['a Babel that drops them, unknown to us', { declareFields: false }, babelWith(TYPESCRIPT)],
    ['a Babel that sets them', { declareFields: false }, babelWith(FIELDS, TYPESCRIPT)],
  ];

  describe.each(builds)('under %s', (_, settings, compile) => {
    test('emit nothing, as before', () => {
      const before = seenBefore(withoutDeclare, babelWith(FLOW));
      expect(before).toEqual([Object.entries({ typed: 1, untyped: 2, declared: 3, size: 5 }), 4]);
      expect(seenAfter(PROGRAMS.fields, settings, compile)).toEqual(before);
    });

    test('are set, as before', () => {
      const before = seenBefore(PROGRAMS.fields, babelWith([FLOW, { allowDeclareFields: true }]));
      expect(before[0]).toContainEqual(['untyped', undefined]);
      expect(seenAfter(PROGRAMS.fields, { ...settings, initializesBareFields: true }, compile)).toEqual(
        before,
      );
    });
  });

  test('`this.constructor` gets its type without `declare`', () => {
    const { code } = convert(
      'export class A<T> { static b: number = 1; c(): number { return this.constructor.b; } }',
      { settings: { declareFields: false } },
    );
    expect(() => babelWith(TYPESCRIPT)(code, 'a.ts')).not.toThrow();
    expect(compileErrors({ 'a.ts': code })).toEqual([]);
  });

  test('keep their types and comments without `declare`', () => {
    const text = `export default class Pad<T> {\n  // Above.\n  +held: T; // After.\n  count: number;\n}\nclass Box { static made: number; }`;
    const check = '\n// @ts-expect-error\nconst held: string = new Pad<number>().held + Box.made;';
    const outputs = [{}, { dropsBareFields: true }, { initializesBareFields: true }].map(
      (settings) => convert(text, { settings: { declareFields: false, ...settings } }).code,
    );
    const again = convert(outputs[1], { settings: { declareFields: false, dropsBareFields: true } });
    expect(again.code).toBe(outputs[1]);
    expect(outputs[0]).toContain('interface Pad<T> {\n  // Above.\n  readonly held: T; // After.\n');
    expect(
      compileErrors(Object.fromEntries(outputs.map((code, index) => [`${index}.ts`, code + check]))),
    ).toEqual([]);
  });
});

test('without `import =` and `export =`, Babel compiles CommonJS as it is', () => {
  const files = {
    ...PROGRAMS['declared exports'],
    'main.js': "const assigned = require('./assigned'); module.exports = {seen: assigned.version};",
  };
  const converted = convertTogether(files, { commonJsSyntax: false });
  expect(Object.values(converted).join()).not.toMatch(/import \w+ =|export =/);
  expect(runModule(converted, 'main.ts', compilers.babel).seen).toBe('3');
});

test('without `export =`, importers still get the types of an exported object', () => {
  const files = convertTogether(
    {
      'scale.js': 'const half = (n: number): number => n / 2; module.exports = {half};',
      'main.js': "const {half} = require('./scale');",
    },
    { commonJsSyntax: false },
  );
  files['main.ts'] += "\nhalf(1);\n// @ts-expect-error\nhalf('a');";
  expect(compileErrors(files, { moduleDetection: 'force' })).toEqual([]);
});

test('types beside an exported value that has a name need no directive', () => {
  const files = convertTogether(
    {
      'scale.js': 'export type Unit = 1;\nconst one: Unit = 1;\nmodule.exports = {one};\n',
      'main.js': "import {one, type Unit} from './scale'; export const unit: Unit = one;",
    },
    { namesExportedValue: true },
  );
  expect(Object.values(files).join()).not.toContain('@ts-');
  expect(compileErrors(files)).toEqual([]);
});

test('a package that published no variance loses only the marks that would decide something', () => {
  const text = 'class A<+T, out U, -V> implements B<T> { u: U }';
  const { code } = convert(text, { settings: { publishedWithoutVariance: true } });
  expect(code).toContain('class A<T, out U, V>');
});

test('the names of `suppress_type` are `any`', () => {
  const { code, findings } = convert('let a: $Todo, b: $Todo<string>;', {
    settings: { suppressTypes: ['$Todo'] },
  });
  expect([code, findings]).toEqual(['let a: any, b: any;', []]);
});

test('a file whose errors Flow hid is not checked', () => {
  const { code } = convert("#!/usr/bin/env node\n// @flow\nexport const a: number = 'a';", {
    settings: { isUnchecked: true },
  });
  expect(code).toMatch(/^#!.*\n\/\/ @ts-nocheck/);
  expect(compileErrors({ 'a.ts': code })).toEqual([]);
});

test('older tools get the older spellings', () => {
  const text = 'class A<+T> {} type B = [+a: 1, b?: () => 2, ...c: C]; (d: B); let e: MouseEventTypes;';
  expect(convert(text, { settings: { typeScriptSyntax: 3.8 } }).code).toBe(
    'class A<T> {} type B = [1, (() => 2)?, ...C]; d as B; let e: keyof WindowEventMap;',
  );
});

test('for a compiler that takes no class beside a function of its name, the class keeps its type under another', () => {
  const { code, findings } = convert(
    `declare class Tray { depth: number }
     function Tray(): Tray { return Object.create(Tray.prototype); }
     export const depth: number = Tray().depth;
     export const wrong: string = Tray().depth;`,
    { settings: { mergesClassWithFunction: false } },
  );
  expect(code).not.toMatch(/class Tray\b/);
  expect(compileErrors({ 'a.ts': code })).toEqual([expect.stringMatching(/'number' is not .* 'string'/)]);
  expect(findings.map(({ id }) => id)).toEqual(['class-beside-function']);
});
