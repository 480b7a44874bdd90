import { arrayOf, code, copyOf, union } from '../../core/fragment';
import { Session } from '../../core/session';
import { parseSource } from '../../core/source';
import { convert, failureOf } from '../support/convert';

function render(text, runs) {
  const session = new Session(parseSource(text, 'a.js'), {});
  for (const [name, run] of Object.entries(runs)) session.run({ name, summary: '', run } as never);
  return session.render();
}
const each = (type, visit) => (file) => file.find(type).forEach(({ node }) => visit(file, node));

test('a hole is rendered with the edits of other transforms inside it', () => {
  expect(convert('type A = $Diff<?B, {|b: mixed|}>[];').code).toBe(
    "type DistributiveOmit<T, K extends PropertyKey> = {[P in keyof T as Exclude<P, K>]: T[P]};\n\ntype A = (DistributiveOmit<B | null | undefined, 'b'> & Partial<B | null | undefined>)[];",
  );
});

test('parentheses follow from the replacement and from its place', () => {
  const strings = each('StringTypeAnnotation', (file, node) => file.replace(node, union('A', 'B')));
  expect(render('type T = [string[], (string)[], string | C, string & C];', { strings })).toBe(
    'type T = [(A | B)[], (A | B)[], A | B | C, (A | B) & C];',
  );
  const arrays = each('NullableTypeAnnotation', (file, node) =>
    file.replace(node, arrayOf(node.typeAnnotation)),
  );
  expect(render('type T = ?string;', { strings, arrays })).toBe('type T = (A | B)[];');
});

test('comments outside the holes are carried over, and a copy has none', () => {
  const twice = each('GenericTypeAnnotation', (file, { typeArguments: list }) => {
    if (list) file.replace(list.parent, code`[${list.params[0]}, ${copyOf(list.params[0])}]`);
  });
  expect(render('type T = Pair</* a */ {/* b */ c: 1} // d\n>;', { twice })).toBe(
    'type T = [/* a */ {/* b */ c: 1} // d\n, { c: 1}];',
  );
});

test.each([
  ['two replacements of one node', each('StringTypeAnnotation', (file, node) => file.replace(node, 'B'))],
  ['edits that overlap partly', (file) => file.edit({ range: [7, 12] }, 'B')],
])('%s fail the file and name both transforms', (_, second) => {
  const first = each('StringTypeAnnotation', (file, node) => file.replace(node, 'A'));
  expect(failureOf(() => render('\ntype T = string;', { second, first }))).toMatchObject({
    kind: 'edit-conflict',
    message: expect.stringContaining('first and second'),
    line: 2,
  });
});

describe('added imports', () => {
  test("come once, after the directives and imports, in the file's style", () => {
    const text = '"use strict"\r\nimport { a } from "a"\r\n\r\nlet b: React$Node, c: React$Node = a\r\n';
    expect(convert(text).code).toBe(
      '"use strict"\r\nimport { a } from "a"\r\nimport type { ReactNode } from "react"\r\n\r\nlet b: ReactNode, c: ReactNode = a\r\n',
    );
  });

  test('take no name of another type of their package', () => {
    expect(convert('class Context {} let a: React$Context<Context>;').code).toContain(
      '{Context as ReactContext}',
    );
  });

  test('take a name that nothing in the file uses', () => {
    expect(convert('function f<ReactNode>(a: React$Node) {}').code).toBe(
      "import type {ReactNode as ReactNodeType} from 'react';\n\nfunction f<ReactNode>(a: ReactNodeType) {}",
    );
  });

  test('do not part a declaration from its comment', () => {
    expect(convert('// Header\n\n/** Doc */\nlet a: React$Node;').code).toBe(
      "// Header\n\nimport type {ReactNode} from 'react';\n\n/** Doc */\nlet a: ReactNode;",
    );
  });

  test('are left out when the code that needed them is dropped', () => {
    expect(convert('for (const a: React$Node of b) {}').code).toBe('for (const a of b) {}');
  });

  test('do not turn CommonJS into a module', () => {
    expect(convert('let a: React$Node; require("a");').code).toBe(
      'let a: import("react").ReactNode; require("a");',
    );
  });
});
