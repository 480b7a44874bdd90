// A `match` whose cases differ only in one literal, the value's own or that of one key, is a `switch`.
import type { Node } from '../../core/ast';
import { withoutAliases } from '../../core/facts/types';
import type { File } from '../../core/file';
import { annotationOf, is, nameOf, unionMembers } from '../../core/nodes';

export interface SwitchCase {
  /** The values after `case`; none for `default`. */
  labels: string[];
  /** The keys that the case binds, as the items of a pattern. */
  bound: string[];
}

export interface Switch {
  /** The key that tells the cases apart, if the value itself does not. */
  key?: string;
  cases: SwitchCase[];
}

type Match = Node<'MatchExpression' | 'MatchStatement'>;

/** The values that a pattern compares with `===`, if it does nothing else. */
function labelsOf(file: File, pattern: Node): string[] | undefined {
  if (is(pattern, 'MatchOrPattern')) {
    const options = pattern.patterns.map((each) => labelsOf(file, each));
    return options.every((each) => each !== undefined) ? options.flat() : undefined;
  }
  const text = file.source.textOf(pattern);
  const isValue = is(
    pattern,
    'MatchLiteralPattern',
    'MatchUnaryPattern',
    'MatchIdentifierPattern',
    'MatchMemberPattern',
  );
  return isValue && text !== 'NaN' && file.source.commentsIn(pattern).length === 0 ? [text] : undefined;
}

/** The members of the union that a variable is declared to be, if each is an object type as it is written. */
function declaredObjects(file: File, value: Node): Node<'ObjectTypeAnnotation'>[] | undefined {
  const annotation = annotationOf(file.scopes.bindingOf(value)?.id);
  const expand = (type: Parameters<typeof withoutAliases>[1], depth: number): Node[] => {
    const { source, node } = withoutAliases(file.facts, type);
    const isReadOnly = is(node, 'GenericTypeAnnotation') && /^\$?Readonly$/i.test(nameOf(node.id) ?? '');
    const inner = isReadOnly ? (node.typeArguments?.params ?? []) : unionMembers(node);
    return inner[0] === node || depth > 5
      ? [node]
      : inner.flatMap((each) => expand({ source, node: each }, depth + 1));
  };
  const members =
    annotation && !('optional' in annotation.parent.parent && annotation.parent.parent.optional)
      ? expand({ source: file.source, node: annotation }, 0)
      : undefined;
  return members?.every((each) => is(each, 'ObjectTypeAnnotation')) ? members : undefined;
}

/** A pattern also tests that each of its keys is there, which the types must make certain. */
function isAlwaysThere(objects: readonly Node<'ObjectTypeAnnotation'>[], key: string): boolean {
  const properties = objects.flatMap((object) => object.properties);
  const named = properties.filter((each) => is(each, 'ObjectTypeProperty') && nameOf(each.key) === key);
  return named.length > 0 && named.every((each) => is(each, 'ObjectTypeProperty') && !each.optional);
}

function caseOnKey(
  file: File,
  pattern: Node,
  key: string,
  objects: readonly Node<'ObjectTypeAnnotation'>[],
): SwitchCase | undefined {
  if (!is(pattern, 'MatchObjectPattern') || pattern.rest?.argument) return undefined;
  const tag = pattern.properties.find((each) => nameOf(each.key) === key);
  const labels = tag && labelsOf(file, tag.pattern);
  const bound = pattern.properties
    .filter((each) => each !== tag)
    .map(({ key: name, pattern: inner }) => {
      const isBinding = is(inner, 'MatchBindingPattern') && inner.kind === 'const' && is(name, 'Identifier');
      if (!isBinding || !isAlwaysThere(objects, name.name)) return undefined;
      return name.name === inner.id.name ? name.name : `${name.name}: ${inner.id.name}`;
    });
  return labels && !labels.includes('undefined') && bound.every((each) => each !== undefined)
    ? { labels, bound }
    : undefined;
}

export function asSwitch(file: File, { argument, cases: written }: Match): Switch | undefined {
  const first = written[0]?.pattern;
  const tag = is(first, 'MatchObjectPattern')
    ? first.properties.find((each) => labelsOf(file, each.pattern))?.key
    : undefined;
  const key = is(tag, 'Identifier') ? tag.name : undefined;
  // Reading a key of `null` would throw, where a pattern only fails.
  const objects = key === undefined ? undefined : declaredObjects(file, argument);
  const cases = written.map(({ pattern, guard }, index): SwitchCase | undefined => {
    if (guard) return undefined;
    if (is(pattern, 'MatchWildcardPattern'))
      return index > 0 && index === written.length - 1 ? { labels: [], bound: [] } : undefined;
    if (key !== undefined) return objects && caseOnKey(file, pattern, key, objects);
    const labels = labelsOf(file, pattern);
    return labels && { labels, bound: [] };
  });
  if (cases.length === 0 || !cases.every((each) => each !== undefined)) return undefined;
  const labels = cases.flatMap((each) => each.labels);
  return new Set(labels).size === labels.length ? { key, cases } : undefined;
}
