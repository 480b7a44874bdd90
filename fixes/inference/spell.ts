// Writes a type as a person would at one place: by its name where it has one, and only if it is short.
import * as ts from '../compiler/typescript';
import { quoted } from '../../core/style';
import type { TypeImport, TypeText } from '../repair';
import { styleOf, type FileStyle } from '../syntax/style';
import { Names } from './names';
import { declarationsOf, valueDeclarationOf } from './symbols';
import { argumentsOf, asWritten, has, isNullish, isReference, Union, type Inferred } from './types';

/** What a template of a type may hold. A gap makes the whole a gap. */
export type Part = Inferred | TypeText | string | undefined;

const { SymbolFlags, TypeFlags } = ts;
const MAX_LENGTH = 120;
const MAX_DEPTH = 6;
const MAX_MEMBERS = 8;
const KEYWORDS =
  TypeFlags.Unknown |
  TypeFlags.String |
  TypeFlags.Number |
  TypeFlags.BigInt |
  TypeFlags.Boolean |
  TypeFlags.ESSymbol |
  TypeFlags.Void |
  TypeFlags.Null |
  TypeFlags.Undefined |
  TypeFlags.NonPrimitive |
  TypeFlags.NumberLiteral |
  TypeFlags.BigIntLiteral |
  TypeFlags.BooleanLiteral;

/** Thrown, and caught, in this file only. It is made once, since a stack trace takes time. */
const UNWRITABLE = new Error('The type cannot be written here');

function giveUp(): never {
  throw UNWRITABLE;
}

export const propertyKey = (name: string, style: FileStyle): string =>
  /^([A-Za-z_$][\w$]*|\d+)$/.test(name) ? name : quoted(name, style);

class Speller {
  readonly imports: TypeImport[] = [];
  readonly #names: Names;
  readonly #style: FileStyle;
  #depth = 0;

  constructor(
    private readonly checker: ts.Checker,
    private readonly place: ts.Node,
  ) {
    this.#names = new Names(checker, place);
    this.#style = styleOf(place.getSourceFile());
  }

  part(part: Part): string {
    if (typeof part !== 'object') return part ?? giveUp();
    if ('flags' in part) return this.#type(part);
    this.imports.push(...part.imports);
    return part.text;
  }

  #type = (type: Inferred): string => {
    if (++this.#depth > MAX_DEPTH) giveUp();
    const text =
      type instanceof Union
        ? this.#choice(type.parts)
        : (this.#named(type.getAliasSymbol(), type.getAliasTypeArguments()) ?? this.#structure(type));
    this.#depth--;
    return text.length > MAX_LENGTH ? giveUp() : text;
  };

  #named(symbol: ts.Symbol | undefined, held: readonly ts.Type[] = []): string | undefined {
    const name = symbol && this.#names.of(symbol, SymbolFlags.Type);
    if (!name) return undefined;
    const declarations =
      held.length > 0 ? (declarationsOf(symbol) as Partial<ts.InterfaceDeclaration>[]) : [];
    const parameters = declarations.find(({ typeParameters }) => typeParameters)?.typeParameters ?? [];
    const isDefault = (type: ts.Type, index: number): boolean => {
      const fallback = parameters[index]?.defaultType;
      return fallback !== undefined && this.checker.getTypeFromTypeNode(fallback) === type;
    };
    const needed = held.slice(0, held.findLastIndex((type, index) => !isDefault(type, index)) + 1);
    return this.part(name) + (needed.length > 0 ? `<${needed.map(this.#type).join(', ')}>` : '');
  }

  #operand = (type: ts.Type): string => {
    const text = this.#type(type);
    const outside = text.replace(/\{.*\}|<.*[^=]>|\[.*\]/g, '');
    return / => | \| /.test(outside) ? `(${text})` : text;
  };

  #structure(type: ts.Type): string {
    if (has(type, TypeFlags.Any)) return 'any';
    // Within another type, it is what an empty array or a dead branch left, and nothing that a person would write.
    if (has(type, TypeFlags.Never)) giveUp();
    if (has(type, TypeFlags.EnumLike)) return this.#enum(type.getSymbol() ?? giveUp());
    if (has(type, KEYWORDS)) return this.checker.typeToString(type);
    if (type.isStringLiteralType()) return quoted(type.value, this.#style);
    if (type.isUnionType()) return this.#union(type);
    if (type.isIntersectionType()) return type.getTypes().map(this.#operand).join(' & ');
    if (type.isIndexType()) return `keyof ${this.#operand(type.getTarget())}`;
    if (type.isIndexedAccessType())
      return `${this.#operand(type.getObjectType())}[${this.#type(type.getIndexType())}]`;
    if (has(type, TypeFlags.TypeParameter)) {
      // The type of `this` has the symbol of its class.
      const symbol = type.getSymbol() ?? giveUp();
      const isThis = !(symbol.flags & SymbolFlags.TypeParameter);
      return this.#named(symbol, isThis ? argumentsOf(this.checker, type.getApparentType()) : []) ?? giveUp();
    }
    return has(type, TypeFlags.Object) ? this.#object(type) : giveUp();
  }

  #enum(symbol: ts.Symbol): string {
    const member = valueDeclarationOf(symbol);
    const whole =
      member && ts.isEnumMember(member)
        ? this.checker.getSymbolAtLocation((member.parent as ts.EnumDeclaration).name)
        : symbol;
    return this.#named(whole) ?? giveUp();
  }

  #union(type: ts.UnionType): string {
    const written = asWritten(type);
    return written.isUnionType() ? this.#choice(written.getTypes()) : this.#structure(written);
  }

  #choice(parts: readonly ts.Type[]): string {
    if (parts.length > MAX_MEMBERS) giveUp();
    const order = (member: ts.Type): number =>
      Number(isNullish(member)) + Number(has(member, TypeFlags.Undefined));
    const members = parts.toSorted((a, b) => order(a) - order(b));
    const texts = members.map((member) =>
      member.isUnionType() ? this.#type(member) : this.#operand(member),
    );
    const isBoolean = texts.includes('true') && texts.includes('false');
    return [
      ...new Set(texts.map((text) => (isBoolean && /^(true|false)$/.test(text) ? 'boolean' : text))),
    ].join(' | ');
  }

  #object(type: ts.Type): string {
    const symbol = type.getSymbol();
    // Which type a timer has depends on whether Node's types are installed.
    if (symbol?.name === 'Timeout' && this.checker.getFullyQualifiedName(symbol).endsWith('NodeJS.Timeout'))
      return 'ReturnType<typeof setTimeout>';
    const held = argumentsOf(this.checker, type);
    if (type.isTupleType()) {
      const { readonly, elementFlags } = type.getTarget();
      if (elementFlags.some((flags) => flags & ts.ElementFlags.NonRequired)) giveUp();
      return `${readonly ? 'readonly ' : ''}[${held.map(this.#type).join(', ')}]`;
    }
    if (isReference(type) || type.isClassOrInterface()) return this.#named(symbol, held) ?? giveUp();
    if (symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Enum | SymbolFlags.ValueModule))
      return `typeof ${this.part(this.#names.of(symbol, SymbolFlags.Value))}`;
    const [signature, ...overloads] = type.getCallSignatures();
    if (overloads.length > 0 || type.getConstructSignatures().length > 0) giveUp();
    return signature ? this.#function(signature) : this.#members(type);
  }

  #function(signature: ts.Signature): string {
    if (signature.getTypeParameters().length > 0) giveUp();
    const parameters = signature.getParameters().map((symbol, index) => {
      const node = valueDeclarationOf(symbol);
      if (!node || !ts.isParameterDeclaration(node)) return giveUp();
      const name = ts.isIdentifier(node.name) ? node.name.text : `arg${index + 1}`;
      const text = this.#slot(name, symbol, this.checker.isOptionalParameter(node));
      return node.dotDotDotToken ? `...${text}` : text;
    });
    return `(${parameters.join(', ')}) => ${this.#type(signature.getReturnType())}`;
  }

  #slot(name: string, symbol: ts.Symbol, isOptional: boolean): string {
    const text = this.#type(this.checker.getTypeOfSymbol(symbol));
    return isOptional ? `${name}?: ${text.replace(/ \| undefined$/, '')}` : `${name}: ${text}`;
  }

  #members(type: ts.Type): string {
    const properties = type.getProperties();
    if (properties.length > MAX_MEMBERS || properties.some(({ name }) => name.startsWith('__@'))) giveUp();
    const members = [
      ...this.checker
        .getIndexInfosOfType(type)
        .map(({ keyType, valueType: value }) => `[key: ${this.#type(keyType)}]: ${this.#type(value)}`),
      ...properties.map((symbol) =>
        this.#slot(
          propertyKey(symbol.name, this.#style),
          symbol,
          (symbol.flags & SymbolFlags.Optional) !== 0,
        ),
      ),
    ];
    return braced(members, this.place);
  }
}

/** An object type on one line. */
export function braced(members: readonly string[], place: ts.Node): string {
  const { braceSpace } = styleOf(place.getSourceFile());
  return members.length > 0 ? `{${braceSpace}${members.join('; ')}${braceSpace}}` : '{}';
}

/** The parts, one after another, as they are written at a place. Undefined if one cannot be, or if it is long. */
export function spell(checker: ts.Checker, place: ts.Node, parts: readonly Part[]): TypeText | undefined {
  if (parts.includes(undefined)) return undefined;
  const speller = new Speller(checker, place);
  try {
    let text = parts.map((part) => speller.part(part)).join('');
    if (styleOf(place.getSourceFile()).bracketArrays)
      text = text.replace(/(?<![\w$.])Array<([\w$.]+)>/g, '$1[]');
    return text.length > MAX_LENGTH ? undefined : { text, imports: speller.imports };
  } catch (error) {
    if (error === UNWRITABLE) return undefined;
    throw error;
  }
}
