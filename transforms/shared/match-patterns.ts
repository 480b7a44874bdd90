// What a `match` pattern tests, and what it binds, as plain JavaScript.
import type { Node } from '../../core/ast';
import type { File } from '../../core/file';
import { is, nameOf } from '../../core/nodes';

export interface Lowered {
  /** All must hold. Each is safe beside `&&`. */
  tests: string[];
  /** Declarations, without their semicolons. */
  bindings: string[];
}

const merge = (parts: Lowered[]): Lowered => ({
  tests: parts.flatMap(({ tests }) => tests),
  bindings: parts.flatMap(({ bindings }) => bindings),
});
const test = (...tests: string[]): Lowered => ({ tests, bindings: [] });
const bind = (declaration: string): Lowered => ({ tests: [], bindings: [declaration] });

function lowerProperties(
  file: File,
  pattern: Node<'MatchObjectPattern' | 'MatchInstanceObjectPattern'>,
  value: string,
): Lowered {
  const keys = pattern.properties.map(({ key }) =>
    is(key, 'Identifier') ? key.name : file.source.textOf(key),
  );
  const parts = pattern.properties.map(({ key, pattern: inner }, index) => {
    const isName = is(key, 'Identifier');
    const member = isName ? `${value}.${key.name}` : `${value}[${keys[index]}]`;
    // `in` is also what lets TypeScript read a key that only some members of a union have.
    const hasKey = test(`${file.quote(nameOf(key) ?? '')} in ${value}`);
    return merge([hasKey, lowerPattern(file, inner, member)]);
  });
  const rest = pattern.rest?.argument;
  if (!rest) return merge(parts);
  const skipped = keys
    .map((key, index) => `${key}: ${file.scopes.freeName(`_skipped${index + 1}`)}, `)
    .join('');
  return merge([...parts, bind(`${rest.kind} {${skipped}...${rest.id.name}} = ${value}`)]);
}

export function lowerPattern(file: File, pattern: Node, value: string): Lowered {
  const text = file.source.textOf(pattern);
  switch (pattern.type) {
    case 'MatchWildcardPattern':
      return test();
    case 'MatchBindingPattern':
      return bind(`${pattern.kind} ${pattern.id.name} = ${value}`);
    case 'MatchAsPattern': {
      const { target } = pattern;
      const named = is(target, 'Identifier')
        ? bind(`const ${target.name} = ${value}`)
        : lowerPattern(file, target, value);
      return merge([lowerPattern(file, pattern.pattern, value), named]);
    }
    case 'MatchOrPattern': {
      const options = pattern.patterns.map((each) => lowerPattern(file, each, value).tests);
      if (options.some((tests) => tests.length === 0)) return test();
      return test(
        `(${options.map((tests) => (tests.length > 1 ? `(${tests.join(' && ')})` : tests[0])).join(' || ')})`,
      );
    }
    case 'MatchArrayPattern': {
      const { elements, rest } = pattern;
      return merge([
        test(`Array.isArray(${value})`, `${value}.length ${rest ? '>=' : '==='} ${elements.length}`),
        ...elements.map((element, index) => lowerPattern(file, element, `${value}[${index}]`)),
        ...(rest?.argument ? [lowerPattern(file, rest.argument, `${value}.slice(${elements.length})`)] : []),
      ]);
    }
    case 'MatchObjectPattern': {
      const isObject = `((typeof ${value} === ${file.quote('object')} && ${value} !== null) || typeof ${value} === ${file.quote('function')})`;
      return merge([test(isObject), lowerProperties(file, pattern, value)]);
    }
    case 'MatchInstancePattern':
      return merge([
        test(`${value} instanceof ${file.source.textOf(pattern.targetConstructor)}`),
        lowerProperties(file, pattern.properties, value),
      ]);
    default:
      return test(
        text === 'NaN' ? `Number.isNaN(${value})` : `${value} === ${withoutComments(file, pattern)}`,
      );
  }
}

function withoutComments({ source }: File, pattern: Node): string {
  return source
    .commentsIn(pattern)
    .reduce((text, comment) => text.replace(source.textOf(comment), ''), source.textOf(pattern));
}
