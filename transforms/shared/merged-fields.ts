// Where the compiler takes no `declare` field, a declaration that merges with the class says the same and emits nothing.
import type { ClassNode, Node } from '../../core/ast';
import type { File } from '../../core/file';
import { code, copyOf, join, type Part } from '../../core/fragment';
import { is, isReadOnly, statementOf } from '../../core/nodes';
import { span } from '../../core/text';
import { besideStatement, exportPrefixOf } from './ambient';
import { RESERVED_WORDS } from '../tables/reserved-words';

type Field = Node<'PropertyDefinition'>;

/** A namespace stands only at the top level, and merges with no default export. */
export function canMerge(node: ClassNode, field: Field): boolean {
  if (!is(node, 'ClassDeclaration') || !node.id) return false;
  if (!field.static) return true;
  const isName = is(field.key, 'Identifier') && !field.computed && !RESERVED_WORDS.has(field.key.name);
  return isName && is(statementOf(node).parent, 'Program') && !is(node.parent, 'ExportDefaultDeclaration');
}

/** The field as a member or a variable, with the comments above it and after it. */
function moved(file: File, field: Field, line: string): Part {
  const { source, style } = file;
  const above = source
    .commentsIn(span(source.previousTokenEnd(field.range[0]), field.range[0]))
    .filter((comment) => source.wholeLines(comment));
  const end = source.skipBlanks(field.range[1]);
  const after = source.commentsIn(span(end, end + 1)).filter(({ type }) => type === 'Line');
  const [variable, member] = isReadOnly(field.variance) ? ['const ', 'readonly '] : ['let ', ''];
  const key = field.computed ? code`[${field.key}]` : field.key;
  const type = field.typeAnnotation?.typeAnnotation ?? 'any';
  file.remove(span(field.range[0], (after[0] ?? field).range[1]));
  const declaration = code`${field.static ? variable : member}${key}: ${type}${style.semicolon}`;
  return code`${line}${join([...above, join([declaration, ...after], ' ')], line)}`;
}

export function mergeFields(file: File, node: ClassNode, fields: readonly Field[]): void {
  if (fields.length === 0) return;
  const statement = statementOf(node);
  const line = besideStatement(file, statement);
  const name = node.id?.name ?? '';
  const block = (head: Part, members: readonly Field[]): Part[] =>
    members.length > 0
      ? [
          code`${exportPrefixOf(node)}${head} {${join(members.map((each) => moved(file, each, line + file.style.indent)))}${line}}`,
        ]
      : [];
  const blocks = [
    ...block(
      code`interface ${name}${copyOf(node.typeParameters ?? '')}`,
      fields.filter((each) => !each.static),
    ),
    ...block(
      `declare namespace ${name}`,
      fields.filter((each) => each.static),
    ),
  ];
  // They come first, as a comment is written where it is first met.
  file.wrap(statement, (inner) => join([...blocks, inner], line));
}
