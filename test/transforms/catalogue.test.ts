import fs from 'node:fs';
import { join } from 'node:path';
import { VISITOR_KEYS } from '../../core/flow-parser';
import { parseSource } from '../../core/source';
import { REFERENCE, renderReference } from '../../scripts/transform-reference';
import { transforms } from '../../transforms';
import { REPOSITORY } from '../support/sandbox';
import { convert, findingIds } from '../support/convert';
import { fixtures } from '../support/fixtures';

const names = transforms.map(({ definition }) => definition.name);

test('a transform has one name for its file, its fixtures and the command line', () => {
  const files = fs
    .readdirSync(join(REPOSITORY, 'transforms'))
    .filter((name) => name.endsWith('.ts') && name !== 'index.ts');
  expect(files.map((name) => name.slice(0, -3)).sort()).toEqual(names.toSorted());
  const folders = new Set(fixtures.map(({ id }) => id.split('/')[0]));
  expect([...folders].sort()).toEqual(names.toSorted());
  for (const name of names) expect(require(`../../transforms/${name}`).default.definition.name).toBe(name);
});

test('the reference is in step with the code', () => {
  expect(fs.readFileSync(REFERENCE, 'utf8')).toBe(renderReference(transforms));
});

describe('findings', () => {
  const flowFile = { path: 'a.js.flow' };
  const PROVOKED_BY = {
    'annotation-not-allowed': ['for (const a: string of []) {}'],
    'builtin-redeclared': ['declare class Map {}', { isLibdef: true }],
    'class-arguments-dropped': [
      'const A = class<T> {}; let a: A<1>;',
      { settings: { typeScriptSyntax: 4.5 } },
    ],
    'class-beside-function': ['declare class A {} export default function A() {}'],
    'class-extends-call': ['declare class A extends mix(B) {}', { path: 'a.d.ts' }],
    'class-type-parameter-in-static': ['class A<T> { static a: T }'],
    'comment-type-kept': ['/*:: run(); */'],
    'commonjs-marked-as-module': [
      'export type A = 1; exports.a = 1;',
      { settings: { commonJsSyntax: false } },
    ],
    'component-ref': ['component A(ref: any) {}'],
    'component-syntax': ['component A() {}'],
    'constructor-in-interface': ['interface A { constructor(): void }'],
    'declaration-type-unknown': ['export const a = make();', flowFile],
    'declared-default-export': ['declare export default string;'],
    'declared-exports': ['exports.a = 1;'],
    'declared-module-in-module': ['export {}; declare module "a" {}'],
    'enum-syntax': ['enum A {B}'],
    'enum-unknown-members': ['enum A {B, ...}'],
    'existential-type': ['let a: Array<*>;'],
    'export-assignment-beside-types': ['export type A = 1; module.exports = {};'],
    'export-type-unknown': ['exports.a = make();'],
    'field-hides-inherited-value': ['class A { a = 1 } class B extends A { a: number }'],
    'field-now-initialized': ['f(class { a: 1 });', { settings: { declareFields: false } }],
    'file-not-checked': ['f();', { settings: { isUnchecked: true } }],
    'generic-function-not-applied': ['type A<F> = $Call<F, 1>;'],
    'global-redeclared': [
      'declare class Till {}',
      {
        isLibdef: true,
        modules: { libdefOf: () => parseSource('declare class Till {}', 'other.js') },
      },
    ],
    'hook-syntax': ['hook useA() {}'],
    'import-may-be-dropped': ['import a from "a";'],
    'indexer-beside-properties': ['type A = {a(): 1, [string]: 2};'],
    'indexer-widened': ['interface A {a: 1, [string]: 2}'],
    'internal-slot': ['type A = {[[a]]: 1};'],
    'invalid-index-key': ['type A = {[boolean]: 1};'],
    'local-declaration-lost': ['let a; function f() { declare var a: string; }'],
    'match-syntax': ['match (a) { _ => {} }'],
    'missing-type-arguments': ['let a: Promise;'],
    'module-redeclared': [
      'declare module "a" {}',
      { isLibdef: true, modules: { libdefOf: () => undefined, hasInstalledTypes: () => true } },
    ],
    'named-import-of-commonjs': [
      'import {a} from "./a";',
      {
        modules: {
          resolve: () => 'a.js',
          load: () => parseSource('module.exports = {a: 1};', 'a.js'),
          isTyped: () => true,
          libdefOf: () => undefined,
        },
      },
    ],
    'one-sided-guard': ['type A = (a: mixed) => implies a is 1;'],
    'opaque-type-visible': ['export opaque type A = string;'],
    'partial-type-arguments': ['f<string, _>();'],
    'partly-read-only-tuple': ['type A = [+a: 1, b: 2];'],
    'predicate-lost': ['function f(a: number): %checks { return a > 1; }'],
    'record-syntax': ['record A {}'],
    'renders-type': ['type A = renders B;'],
    'statements-removed': ['half(4) as number;', flowFile],
    'subtype-approximated': ['type A = $Subtype<string>;'],
    'syntax-too-new': ['function f<const T>() {}', { settings: { typeScriptSyntax: 4.9 } }],
    'unknown-type': ['type A = React$CreateClass;'],
    'untyped-exports': ['if (a) module.exports = 1;'],
    'utility-type-arguments': ['type A = $Keys;'],
    'variance-dropped': ['class A<out T> {}', { settings: { publishedWithoutVariance: true } }],
    'write-only-property': ['type A = {-a: 1};'],
  };

  test('each is declared once, and provoked below', () => {
    const declared = transforms.flatMap(({ definition }) => Object.keys(definition.findings ?? {}));
    expect(declared.sort()).toEqual(Object.keys(PROVOKED_BY).sort());
  });

  test.each(Object.entries(PROVOKED_BY))('%s', (id, [text, options]) => {
    const finding = convert(text, options).findings.find((each) => each.id === id);
    expect(finding).toMatchObject({ line: 1, hint: expect.stringMatching(/\w.*\.$/) });
    expect(finding.message + finding.hint).not.toContain('{{');
  });

  test('point at the original line and column', () => {
    const [finding] = convert('// @flow\r\ntype A = {|\r\n\t"😀": ?1, -b: 2|};').findings;
    expect(finding).toMatchObject({ id: 'write-only-property', line: 3, column: 12 });
  });

  test('routine conversions have none', () => {
    expect(findingIds('export type A = $ReadOnly<{|+a: ?mixed, ...B|}>; type B = {...};')).toEqual([]);
  });
});

describe("flow-parser's node types", () => {
  const JAVASCRIPT =
    /^(JSX|(Array|Object|Assignment)(Expression|Pattern)$|(ArrowFunction|Await|Binary|Call|Chain|Class|Conditional|Function|Import|Logical|Member|New|OptionalCall|OptionalMember|Sequence|TaggedTemplate|This|Unary|Update|Yield)Expression$|(Block|Break|Continue|Debugger|DoWhile|Empty|Expression|For|ForIn|ForOf|If|Labeled|Return|Switch|Throw|Try|While|With)Statement$|(CatchClause|ClassBody|Decorator|Identifier|ImportAttribute|InterpreterDirective|Literal|MetaProperty|PrivateIdentifier|RestElement|SpreadElement|StaticBlock|Super|SwitchCase|TemplateElement|TemplateLiteral|VariableDeclarator)$)/;

  /** What the fixtures do not hold: mostly TypeScript's syntax, which newer Flow takes too. */
  const SAMPLES = [
    'type A = [unknown, never, undefined, symbol, bigint, 1n, true, null, `a${string}`, new () => B, ...c: C] | [string?];',
    'type D = import("a").B | keyof E | typeof f.g; class H implements I { j(): this {} }',
    'const a = b! satisfies C;',
    'import a = require("a"); export = a;',
    'enum A of bigint {B = 1n} record C implements D {}',
    'abstract class A { abstract b(): void; abstract c: string; d(): void; d() {} constructor(private e: string) {} }',
    'declare interface A {} declare export * as b from "b";',
    ['export as namespace A; declare class B extends mix(C) { #private; }', 'a.d.ts'],
  ].map((sample) => (typeof sample === 'string' ? [sample, 'a.js'] : sample));

  test.each(SAMPLES)('%s converts', (text, path) => {
    expect(convert(text, { path }).extension).toMatch(/ts$/);
  });

  test('every one that is not plain JavaScript is in a file that converts and passes verification', () => {
    const sources = [...SAMPLES, ...fixtures.map(({ input, path }) => [input, path])].map(([text, path]) =>
      parseSource(text, path),
    );
    const unseen = Object.keys(VISITOR_KEYS).filter(
      (type) => !JAVASCRIPT.test(type) && !sources.some((source) => source.has(type as never)),
    );
    expect(unseen).toEqual([]);
  });
});
