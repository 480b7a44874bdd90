// TypeScript's types in Flow.
import type * as t from '@babel/types';
import type { Context, Direction } from './context';
import { applied } from './libraries';
import { conditionalOf, mappedOf, predicateOf, queryOf, tupleOf } from './newer-types';
import { importedType, namedType, partsOf } from './references';
import { annotationIn, literalOf } from './syntax';

type Signature = Pick<t.TSFunctionType, 'type' | 'typeParameters' | 'parameters' | 'typeAnnotation'>;
export type Callable =
  | Signature
  | t.TSConstructorType
  | t.TSMethodSignature
  | t.TSCallSignatureDeclaration
  | t.TSConstructSignatureDeclaration
  | t.TSDeclareFunction
  | t.TSDeclareMethod;

const KEYWORDS: Partial<Record<t.TSType['type'], string>> = {
  TSAnyKeyword: 'any',
  TSBooleanKeyword: 'boolean',
  TSNeverKeyword: 'empty',
  TSNullKeyword: 'null',
  TSNumberKeyword: 'number',
  TSObjectKeyword: 'interface {}',
  TSStringKeyword: 'string',
  TSSymbolKeyword: 'symbol',
  TSThisType: 'this',
  TSUndefinedKeyword: 'void',
  TSVoidKeyword: 'void',
};

const opposite = (direction: Direction): Direction =>
  (({ in: 'out', out: 'in', either: 'either' }) as const)[direction];

export abstract class Types {
  constructor(readonly context: Context) {}

  /** The members of an object type, an interface or a class. */
  abstract members(members: readonly t.Node[], direction: Direction): string[];

  arguments(holder: t.Node | null | undefined, direction: Direction = 'either'): string[] {
    return holder?.type === 'TSTypeParameterInstantiation'
      ? holder.params.map((each) => this.of(each, direction))
      : [];
  }

  /** Gives `work` the list of type parameters as text, with their names in scope. */
  generic<T>(holder: t.Node | null | undefined, work: (list: string) => T): T {
    const { context } = this;
    const parameters = holder?.type === 'TSTypeParameterDeclaration' ? holder.params : [];
    const one = ({ name, constraint, default: fallback, in: isIn, out }: t.TSTypeParameter): string =>
      (isIn === out || (!isIn && !out) ? '' : context.target.variance(out ? 'out' : 'in')) +
      name +
      (constraint ? context.target.bound(this.of(constraint, 'in')) : '') +
      (fallback ? ` = ${this.of(fallback)}` : '');
    const names = parameters.map(({ name }) => name);
    return context.within(names, () => work(applied('', parameters.map(one))));
  }

  #parameter(node: t.Node, index: number, direction: Direction): string[] {
    const target = node.type === 'RestElement' ? node.argument : node;
    const name = target.type === 'Identifier' ? target.name : `argument${index + 1}`;
    if (name === 'this' && !this.context.target.has('thisParameters')) return [];
    const type = this.of('typeAnnotation' in node ? annotationIn(node.typeAnnotation) : undefined, direction);
    const isOptional = 'optional' in node && node.optional;
    return [`${node.type === 'RestElement' ? '...' : ''}${name}${isOptional ? '?' : ''}: ${type}`];
  }

  /** `result` takes the place of the one that is written. */
  signature(node: Callable, beforeResult: ': ' | ' => ', direction: Direction, result?: string): string {
    const [parameters, returned] =
      'params' in node ? [node.params, node.returnType] : [node.parameters, node.typeAnnotation];
    return this.generic(node.typeParameters, (list) => {
      const texts = parameters.flatMap((each, index) => this.#parameter(each, index, opposite(direction)));
      return `${list}(${texts.join(', ')})${beforeResult}${result ?? this.of(annotationIn(returned), direction)}`;
    });
  }

  /** In parentheses where an operator beside it needs them. */
  operand(node: t.TSType, direction: Direction): string {
    const text = this.of(node, direction);
    const isLoose = /^TS(Function|Conditional|Union|Intersection)Type$|^TSType(Query|Operator)$/.test(
      node.type,
    );
    return isLoose ? `(${text})` : text;
  }

  #operator({ operator, typeAnnotation: operand }: t.TSTypeOperator, direction: Direction): string {
    const { target } = this.context;
    if (operator === 'unique') return 'symbol';
    if (operator === 'keyof')
      return target.has('typeScriptNames')
        ? `keyof ${this.operand(operand, 'either')}`
        : `$Keys<${this.of(operand)}>`;
    if (operand.type === 'TSTupleType') return tupleOf(this, operand, true);
    const element = operand.type === 'TSArrayType' ? operand.elementType : undefined;
    return `${target.name('ReadonlyArray')}<${this.of(element, direction)}>`;
  }

  /** No object type is exact in TypeScript, but Flow code spreads what it is given, and assigns it to exact types. */
  #object({ members }: t.TSTypeLiteral, direction: Direction): string {
    const isOpen = members.some(({ type }) => /Index|Call|Construct/.test(type)) || members.length === 0;
    const isExact = direction === 'either' ? this.context.isExact : direction === 'out';
    return this.context.target.object(this.members(members, direction), isExact && !isOpen);
  }

  of(node: t.TSType | null | undefined, direction: Direction = 'either'): string {
    const { context } = this;
    const { target } = context;
    if (!node) return 'any';
    switch (node.type) {
      case 'TSUnknownKeyword':
        return target.name('unknown');
      case 'TSBigIntKeyword':
        return target.has('bigint') ? 'bigint' : context.lose('`bigint`');
      case 'TSLiteralType':
        if (node.literal.type === 'TemplateLiteral')
          return literalOf(node.literal) ?? context.lose('a template literal type', 'string');
        return literalOf(node.literal) ?? (target.has('bigint') ? 'bigint' : context.lose('`bigint`'));
      case 'TSParenthesizedType':
        return `(${this.of(node.typeAnnotation, direction)})`;
      case 'TSUnionType':
        return node.types.map((each) => this.operand(each, direction)).join(' | ');
      case 'TSIntersectionType':
        // No value is of two exact types.
        return node.types
          .map((each) =>
            each.type === 'TSTypeLiteral'
              ? target.object(this.members(each.members, direction), false)
              : this.operand(each, direction),
          )
          .join(' & ');
      case 'TSArrayType':
        return `Array<${this.of(node.elementType, direction === 'out' ? 'out' : 'either')}>`;
      case 'TSTupleType':
        return tupleOf(this, node, false);
      case 'TSTypeLiteral':
        return this.#object(node, direction);
      case 'TSFunctionType':
        return this.signature(node, ' => ', direction);
      case 'TSConstructorType':
        return node.typeParameters
          ? context.lose('a generic constructor type')
          : `Class<${this.of(annotationIn(node.typeAnnotation))}>`;
      case 'TSTypeOperator':
        return this.#operator(node, direction);
      case 'TSIndexedAccessType':
        return target.has('indexedAccess')
          ? `${this.operand(node.objectType, 'either')}[${this.of(node.indexType)}]`
          : `$${/^"[^|]*"$/.test(this.of(node.indexType)) ? 'Property' : 'Element'}Type<${this.of(node.objectType)}, ${this.of(node.indexType)}>`;
      case 'TSConditionalType':
        return conditionalOf(this, node);
      case 'TSInferType':
        return `infer ${node.typeParameter.name}`;
      case 'TSMappedType':
        return mappedOf(this, node);
      case 'TSTypePredicate':
        return predicateOf(this, node);
      case 'TSTypeQuery':
        return queryOf(this, node);
      case 'TSTypeReference':
        return namedType(partsOf(node.typeName), this.arguments(node.typeParameters, direction), context);
      case 'TSImportType':
        return importedType(
          node.argument.value,
          partsOf(node.qualifier),
          this.arguments(node.typeParameters),
          context,
        );
      default:
        return KEYWORDS[node.type] ?? context.lose('an intrinsic type');
    }
  }
}
