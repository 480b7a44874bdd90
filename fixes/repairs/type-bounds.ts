import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { lookupAt, MISSING_PROPERTY } from '../inference/properties';
import { braced } from '../inference/spell';
import { declarationsOf } from '../inference/symbols';
import { isDictionary } from '../inference/types';
import { defineRepair, type Proposal, type TypeText } from '../repair';
import { insert, plainType, replaceType } from '../syntax/edits';
import { isInvocation } from '../syntax/nodes';

const UNSATISFIED = 2344;
const NOT_A_KEY = 2536;
const NOT_SPREADABLE = 2698;

/** The bound of the parameter that a type argument is given for. */
export function boundAt(argument: ts.Node, context: Context): ts.TypeNode | undefined {
  const { parent } = argument;
  const index = (parent as ts.AnyNode).typeArguments?.indexOf(argument as ts.TypeNode) ?? -1;
  const name = ts.isTypeReferenceNode(parent) ? parent.typeName : (parent as ts.AnyNode).expression;
  if (index < 0 || !name) return undefined;
  const generics = isInvocation(parent)
    ? context
        .typeOf(name)
        .getCallSignatures()
        .map(({ declaration }) => declaration?.resolve())
    : declarationsOf(context.symbolOf(name));
  return (generics as (Partial<ts.InterfaceDeclaration> | undefined)[])
    .map((generic) => generic?.typeParameters?.[index]?.constraint)
    .find(Boolean);
}

/** TypeScript reads a bound of `any` as none. */
const isUnbounded = ({ constraint }: ts.TypeParameterDeclaration): boolean =>
  !constraint || constraint.kind === ts.SyntaxKind.AnyKeyword;

/** In Flow every object is a dictionary of unknown values. In TypeScript, no interface is. */
function openBound(bound: ts.TypeNode, context: Context): Proposal | undefined {
  const isIt = context.isOwn(bound) && isDictionary(context.checker.getTypeFromTypeNode(bound));
  return isIt ? replaceType(bound, plainType('object')) : undefined;
}

function unboundedAt(node: ts.Node, context: Context): ts.TypeParameterDeclaration | undefined {
  const type = context.typeOf(node);
  const [parameter, another] = type.isTypeParameter() ? declarationsOf(type.getSymbol()) : [];
  return parameter && !another && ts.isTypeParameterDeclaration(parameter) && isUnbounded(parameter)
    ? parameter
    : undefined;
}

const bind = (parameter: ts.TypeParameterDeclaration, bound: TypeText | undefined): Proposal | undefined =>
  parameter.constraint
    ? replaceType(parameter.constraint, bound)
    : bound && {
        subject: parameter,
        edits: [insert(parameter.name.end, ` extends ${bound.text}`)],
        imports: bound.imports,
      };

/** For an argument such as `{ data: T }`, what the bound asks of that property. */
function bindMember(argument: ts.Node, bound: ts.TypeNode, context: Context): Proposal | undefined {
  const members = ts.isTypeLiteralNode(argument)
    ? argument.members.filter(ts.isPropertySignatureDeclaration)
    : [];
  for (const { name, type } of members) {
    const parameter = type && unboundedAt(type, context);
    const wanted = parameter && context.typeOf(bound).getProperty(name.getText());
    const asked = wanted && context.checker.getTypeOfSymbol(wanted);
    if (asked && !context.fits(context.typeOf(type), asked))
      return bind(parameter, context.spell(parameter, asked));
  }
  return undefined;
}

/** Under a bound of `any` or `Object`, Flow let any property be read. */
function openAnyBound(node: ts.Node, context: Context): Proposal | undefined {
  const object = node.getSourceFile().text.includes('extends any') ? lookupAt(node)?.object : undefined;
  const parameter = object && unboundedAt(object, context);
  return parameter?.constraint && bind(parameter, context.spellRecord(parameter, 'string', 'any'));
}

/** Flow looks a key up once the type is known. This does too. */
function deferLookup({ objectType, indexType }: ts.IndexedAccessTypeNode): Proposal | undefined {
  if (!ts.isTypeReferenceNode(objectType) || ts.isUnionTypeNode(indexType)) return undefined;
  // A type with arguments is too long to write twice.
  if (objectType.typeArguments) {
    const shape = braced([`${indexType.getText()}: unknown`], objectType);
    const edits = [insert(objectType.getStart(), '('), insert(objectType.end, ` & ${shape})`)];
    return ts.isLiteralTypeNode(indexType) ? { subject: objectType, edits } : undefined;
  }
  return { subject: indexType, edits: [insert(indexType.end, ` & keyof ${objectType.getText()}`)] };
}

export default defineRepair({
  name: 'type-bounds',
  summary: 'A type parameter gets the bound that its uses need, which Flow checked only for each argument',
  rank: 'type',
  loosens: true,
  codes: [UNSATISFIED, NOT_A_KEY, NOT_SPREADABLE, ...MISSING_PROPERTY],
  *propose({ node, code }, context) {
    if (code === NOT_A_KEY) {
      if (ts.isIndexedAccessTypeNode(node)) yield deferLookup(node);
      return;
    }
    if (MISSING_PROPERTY.includes(code)) return yield openAnyBound(node, context);
    // The smallest node that holds a plain reference is its name.
    const use = ts.isTypeReferenceNode(node.parent) && node.parent.typeName === node ? node.parent : node;
    const parameter = unboundedAt(ts.isSpreadAssignment(use) ? use.expression : use, context);
    if (code === NOT_SPREADABLE) return yield parameter && bind(parameter, plainType('object'));
    const written = boundAt(use, context);
    if (!parameter)
      return yield* written ? [openBound(written, context), bindMember(use, written, context)] : [];
    const bound = written && context.checker.getTypeFromTypeNode(written);
    yield bind(parameter, context.spell(parameter, bound));
    // Where its other users cannot be held to the bound, it applies at this place alone.
    const local = context.spell(use, bound);
    if (!local || ts.isUnionTypeNode(use)) return;
    const text = / \| | => /.test(local.text) ? `(${local.text})` : local.text;
    yield { subject: use, edits: [insert(use.end, ` & ${text}`)], imports: local.imports };
  },
});
