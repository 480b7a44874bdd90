// The types that Flow has only from some version on, or only in part.
import type * as t from '@babel/types';
import type { Context, Direction } from './context';
import { namedValue, partsOf } from './references';
import { annotationIn } from './syntax';

/** Writes the types within. */
interface Writer {
  context: Context;
  of(node: t.TSType | null | undefined, direction?: Direction): string;
  operand(node: t.TSType, direction: Direction): string;
}

function inferredNamesIn(node: unknown): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const own = (node as t.Node).type === 'TSInferType' ? [(node as t.TSInferType).typeParameter.name] : [];
  return [...own, ...Object.values(node).flatMap(inferredNamesIn)];
}

export function tupleOf(types: Writer, { elementTypes }: t.TSTupleType, isReadOnly: boolean): string {
  const { context } = types;
  const { target } = context;
  const inner = (node: t.Node): t.TSType =>
    node.type === 'TSNamedTupleMember'
      ? inner(node.elementType)
      : node.type === 'TSOptionalType' || node.type === 'TSRestType'
        ? inner(node.typeAnnotation)
        : (node as t.TSType);
  const isOptional = (node: t.Node): boolean =>
    node.type === 'TSOptionalType' || (node.type === 'TSNamedTupleMember' && node.optional);
  const hasRest = elementTypes.some(({ type }) => type === 'TSRestType');
  const anyArray = `${target.name('ReadonlyArray')}<any>`;
  if (hasRest && !target.has('tupleSpreads')) return context.lose('a tuple with a rest element', anyArray);
  if (elementTypes.some(isOptional) && !target.has('typeFunctions'))
    return context.lose('a tuple with an optional element', anyArray);
  const elements = elementTypes.map((each, index) => {
    const prefix = each.type === 'TSRestType' ? '...' : isOptional(each) ? `element${index + 1}?: ` : '';
    return prefix + types.of(inner(each));
  });
  const tuple = `[${elements.join(', ')}]`;
  return isReadOnly && !hasRest && target.has('typeFunctions')
    ? `${target.name('Readonly')}<${tuple}>`
    : tuple;
}

export function conditionalOf(
  types: Writer,
  { checkType, extendsType, trueType, falseType }: t.TSConditionalType,
): string {
  if (!types.context.target.has('typeFunctions')) return types.context.lose('a conditional type');
  const test = types.context.within(
    inferredNamesIn(extendsType),
    () => `${types.operand(extendsType, 'in')} ? ${types.of(trueType)}`,
  );
  return `${types.operand(checkType, 'either')} extends ${test} : ${types.of(falseType)}`;
}

export function mappedOf(
  types: Writer,
  { typeParameter: { name, constraint }, nameType, optional, readonly, typeAnnotation }: t.TSMappedType,
): string {
  const { context } = types;
  if (!context.target.has('typeFunctions')) return context.lose('a mapped type');
  if (nameType || optional === '-' || readonly === '-')
    return context.lose('a mapped type that renames keys or removes modifiers');
  const isOfKeys = constraint?.type === 'TSTypeOperator' && constraint.operator === 'keyof';
  const keys = isOfKeys
    ? `keyof ${types.operand(constraint.typeAnnotation, 'either')}`
    : types.of(constraint);
  const value = context.within([name], () => types.of(typeAnnotation));
  return `{${readonly ? context.target.readOnly : ''}[${name} in ${keys}]${optional ? '?' : ''}: ${value}}`;
}

export function predicateOf(
  types: Writer,
  { asserts, parameterName, typeAnnotation }: t.TSTypePredicate,
): string {
  const { context } = types;
  if (asserts) return context.lose('an assertion signature', 'void');
  const name = parameterName.type === 'Identifier' ? parameterName.name : 'this';
  return context.target.has(name === 'this' ? 'thisGuards' : 'typeFunctions')
    ? `${name} is ${types.of(annotationIn(typeAnnotation))}`
    : context.lose('a type guard', 'boolean');
}

export function queryOf(types: Writer, { exprName }: t.TSTypeQuery): string {
  const { context } = types;
  const parts =
    exprName.type === 'TSImportType'
      ? [context.importOf(exprName.argument.value, '*'), ...partsOf(exprName.qualifier)]
      : partsOf(exprName);
  const value = namedValue(parts, context);
  return value === undefined ? context.lose(`\`typeof ${parts.join('.')}\``) : `typeof ${value}`;
}
