// Adding to and removing from what stands between brackets, with every comma and comment in its place.
import type { Node } from '../../core/ast';
import { is } from '../../core/nodes';
import type { Source } from '../../core/source';
import type { ConfigStyle } from './print';

export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

export type List = Node<'ArrayExpression' | 'ObjectExpression' | 'CallExpression'>;

export interface ListChanges {
  /** `before` is a member; without it the new one goes last. */
  added: { print: (indent?: string) => string; before?: Node }[];
  removed: Set<Node>;
}

export function membersOf(list: List): Node[] {
  if (is(list, 'ObjectExpression')) return list.properties;
  return (is(list, 'ArrayExpression') ? list.elements : list.arguments).filter((each) => each !== null);
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let [result, at] = ['', 0];
  for (const edit of edits.toSorted(
    (a, b) => a.start - b.start || Number(a.end > a.start) - Number(b.end > b.start) || b.end - a.end,
  )) {
    // An edit inside what is replaced or removed has nothing left to change.
    if (edit.start < at) continue;
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

const insertion = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

function refill(source: Source, list: List, { added }: ListChanges, layout: ConfigStyle): TextEdit {
  const close = list.range[1] - 1;
  const open = is(list, 'CallExpression')
    ? source.findToken(list.callee.range[1], '(').range[1]
    : list.range[0] + 1;
  const keepsComments = membersOf(list).length === 0;
  const start = keepsComments ? Math.max(open, source.text.slice(0, close).trimEnd().length) : open;
  const indent = source.indentAt(list.range[0]);
  const flat = added.map(({ print }) => print()).join(', ');
  const isBroken =
    !is(list, 'CallExpression') &&
    (start > open ||
      flat.length > 60 ||
      (layout.isJson && is(list, 'ObjectExpression') && source.text.trim().split('\n').length > 3));
  if (added.length === 0) return { start, end: close, text: '' };
  const space = is(list, 'ObjectExpression') ? layout.braceSpace : '';
  if (!isBroken) return { start, end: close, text: space + flat + space };
  const inner = indent + layout.indent;
  const lines = added.map(({ print }) => layout.newline + inner + print(inner)).join(',');
  return { start, end: close, text: lines + layout.trailingComma + layout.newline + indent };
}

export function editsOfList(
  source: Source,
  list: List,
  changes: ListChanges,
  layout: ConfigStyle,
): TextEdit[] {
  const { added, removed } = changes;
  const members = membersOf(list);
  const kept = members.filter((member) => !removed.has(member));
  const [last, final] = [kept.at(-1), members.at(-1)];
  if (!last || !final) return [refill(source, list, changes, layout)];

  const rangeOf = (member: Node): readonly [number, number] =>
    source.withParentheses(member, list.range[0] + 1).range;
  const commaAfter = (member: Node): number | undefined =>
    source.tokenAfter(rangeOf(member)[1], ',')?.range[1];
  const startsLine = (member: Node): boolean =>
    source.skipBlanksBack(rangeOf(member)[0]) === source.lineStart(rangeOf(member)[0]);
  const separatorOf = (member: Node): string =>
    startsLine(member) ? layout.newline + source.indentAt(rangeOf(member)[0]) : ' ';
  const indentOf = (member: Node): string | undefined =>
    startsLine(member) ? source.indentAt(rangeOf(member)[0]) : undefined;

  const edits: TextEdit[] = [];
  for (const member of removed) {
    const [start, end] = [rangeOf(member)[0], commaAfter(member) ?? rangeOf(member)[1]];
    const isAfterLast = start > last.range[0];
    const range =
      source.wholeLines({ range: [start, end] })?.range ??
      (isAfterLast ? [source.skipBlanksBack(start), end] : [start, source.skipBlanks(end)]);
    edits.push({ start: range[0], end: range[1], text: '' });
  }
  const appended: string[] = [];
  for (const { print, before } of added) {
    const next = before && kept.find(({ range }) => range[0] >= before.range[0]);
    if (!next) appended.push(separatorOf(last) + print(indentOf(last)));
    else if (next === members[0] && startsLine(next) && !is(list, 'CallExpression'))
      edits.push(insertion(list.range[0] + 1, `${separatorOf(next)}${print(indentOf(next))},`));
    else edits.push(insertion(rangeOf(next)[0], `${print(indentOf(next))},${separatorOf(next)}`));
  }

  const [comma, hasTrailingComma] = [commaAfter(last), commaAfter(final) !== undefined];
  const end = comma ?? rangeOf(last)[1];
  if (appended.length === 0) {
    return comma !== undefined && !hasTrailingComma
      ? [...edits, { start: comma - 1, end: comma, text: '' }]
      : edits;
  }
  // A comment at the end of the line stays with the member that it is about.
  const comment = startsLine(last) ? (/^[ \t]*\/\/.*/.exec(source.text.slice(end))?.[0] ?? '') : '';
  return [
    ...edits,
    ...(comma === undefined ? [insertion(end, ',')] : []),
    insertion(end + comment.length, appended.join(',') + (hasTrailingComma ? ',' : '')),
  ];
}
