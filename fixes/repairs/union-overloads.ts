import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { declarationsOf } from '../inference/symbols';
import { defineRepair, type Proposal } from '../repair';
import { insert } from '../syntax/edits';
import { linesOf, styleOf } from '../syntax/style';

const NO_OVERLOAD = 2769;

function unionText(types: readonly (ts.TypeNode | undefined)[]): string | undefined {
  const members = types.flatMap((type) => (type && ts.isUnionTypeNode(type) ? type.types : [type]));
  if (members.some((type) => !type || ts.isTypePredicateNode(type))) return undefined;
  const texts = members.map((type) =>
    type && ts.isFunctionTypeNode(type) ? `(${type.getText()})` : (type?.getText() ?? ''),
  );
  return [...new Set(texts.map((text) => (text === 'void' ? 'undefined' : text)))].join(' | ');
}

/** One more overload, that takes what any of them takes. They must differ in one parameter alone. */
function addUnion(callee: ts.Node, context: Context): Proposal | undefined {
  const overloads = declarationsOf(context.symbolOf(callee))
    .filter(ts.isFunctionDeclaration)
    .filter(({ body }) => !body);
  const last = overloads.at(-1);
  if (!last?.name || overloads.length < 2) return undefined;
  if (overloads.some(({ parameters }) => parameters.length !== last.parameters.length)) return undefined;
  const columns = last.parameters.map((_, index) =>
    overloads.map(({ parameters }) => parameters[index]?.type),
  );
  if (columns.filter((types) => new Set(types.map((type) => type?.getText())).size > 1).length !== 1)
    return undefined;
  const generics = new Map(
    overloads.flatMap(({ typeParameters = [] }) =>
      typeParameters.map((each) => [each.name.text, each.getText()] as const),
    ),
  );
  const types = [...columns, overloads.map(({ type }) => type)].map(unionText);
  if (types.includes(undefined)) return undefined;
  const parameters = last.parameters.map(
    (parameter, index) =>
      parameter.getText().slice(0, (parameter.type?.getStart() ?? 0) - parameter.getStart()) + types[index],
  );
  const file = last.getSourceFile();
  const lines = linesOf(file);
  const head =
    file.text.slice(last.getStart(), last.name.end) +
    (generics.size > 0 ? `<${[...generics.values()].join(', ')}>` : '');
  const text = `${head}(${parameters.join(', ')}): ${types.at(-1)}${styleOf(file).semicolon}`;
  return {
    subject: last,
    edits: [insert(last.end, lines.newlineAt(last.end) + lines.indentAt(last.getStart()) + text)],
  };
}

export default defineRepair({
  name: 'union-overloads',
  summary: 'Overloads get one more for a union, whose members Flow took each to its own',
  rank: 'type',
  loosens: true,
  codes: [NO_OVERLOAD],
  *propose({ node }, context) {
    const call = node.parent;
    if (!ts.isCallExpression(call) || !ts.isIdentifier(call.expression) || call.expression === node) return;
    if (context.typeOf(node).isUnionType()) yield addUnion(call.expression, context);
  },
});
