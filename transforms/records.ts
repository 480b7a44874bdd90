import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { code, copyOf, join, type Part } from '../core/fragment';
import { is, nameOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { RESERVED_WORDS } from './tables/reserved-words';

export { parser } from '../core/transform';

type Field = Node<'RecordDeclarationProperty'>;

function constructorOf(file: File, fields: readonly Field[], line: string): Part {
  const { source, style } = file;
  const inner = line + style.indent;
  const described = fields.map((field, index) => {
    const key = source.textOf(field.key);
    const isName = is(field.key, 'Identifier');
    const local = isName && !RESERVED_WORDS.has(key) ? key : file.scopes.freeName(`field${index + 1}`);
    const { defaultValue, typeAnnotation } = field;
    return {
      pattern: code`${local === key ? key : `${key}: ${local}`}${defaultValue ? code` = ${copyOf(defaultValue)}` : ''}`,
      type: code`${key}${defaultValue ? '?' : ''}: ${typeAnnotation ? copyOf(typeAnnotation.typeAnnotation) : 'any'}`,
      assignment: `${inner}this${isName ? `.${key}` : `[${key}]`} = ${local}${style.semicolon}`,
    };
  });
  const list = (parts: Part[]): Part =>
    parts.length > 0 ? code`{${inner}${join(parts, `,${inner}`)},${line}}` : '{}';
  const type = described.length > 0 ? list(described.map((each) => each.type)) : 'object';
  const body = described.map(({ assignment }) => assignment).join('');
  return code`constructor(${list(described.map(({ pattern }) => pattern))}: ${type}) {${body}${line}}`;
}

function convertDeclaration(file: File, node: Node<'RecordDeclaration'>): void {
  const { source, style } = file;
  const { elements } = node.body;
  file.edit(source.findToken(node.range[0], 'record'), 'class');
  const line = `\n${source.indentAt(node.range[0])}${style.indent}`;
  const fields = elements.filter((each) => is(each, 'RecordDeclarationProperty'));
  const constructor = constructorOf(file, fields, line);
  for (const element of elements) {
    if (is(element, 'MethodDefinition')) continue;
    const annotation = element.typeAnnotation ?? '';
    const end = source.tokenAfter(element.range[1], ',') ?? element;
    const field = is(element, 'RecordDeclarationProperty')
      ? code`declare readonly ${element.key}${annotation};`
      : code`static readonly ${element.key}${annotation} = ${element.value};`;
    file.edit(
      span(element.range[0], end.range[1]),
      element === fields.at(-1) ? code`${field}\n${line}${constructor}` : field,
    );
  }
  if (fields.length === 0) file.insert(node.body.range[0] + 1, code`${line}${constructor}`);
}

export default defineTransform({
  name: 'records',
  summary: 'A `record` becomes a class with read-only fields, and `Point {x: 1}` becomes `new Point({x: 1})`',
  findings: {
    'record-syntax': {
      severity: 'info',
      message: 'The record `{{name}}` became a class',
      hint: 'It behaves as before. Make one with `new {{name}}({...})`.',
    },
  },
  run(file) {
    file.find('RecordDeclaration').forEach(({ node }) => {
      convertDeclaration(file, node);
      file.report('record-syntax', node, { name: nameOf(node.id) ?? '' });
    });
    file.find('RecordExpression').forEach(({ node }) => {
      file.replace(node, code`new ${node.recordConstructor}${node.typeArguments ?? ''}(${node.properties})`);
    });
  },
});
