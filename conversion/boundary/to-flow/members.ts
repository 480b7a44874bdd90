// The members of TypeScript's object types, interfaces and classes in Flow.
import type * as t from '@babel/types';
import type { Direction } from './context';
import { partsOf } from './references';
import { annotationIn, literalOf } from './syntax';
import { Types } from './types';

type Keyed = t.TSPropertySignature | t.TSMethodSignature | t.ClassProperty | t.TSDeclareMethod;

/** Translates types, with all that is in them. */
export class Translator extends Types {
  #key({ key, computed }: Keyed): string | undefined {
    if (key.type === 'Identifier' && !computed) return key.name;
    const literal = literalOf(key);
    if (literal !== undefined) return key.type === 'NumericLiteral' ? `"${literal}"` : literal;
    const name = partsOf(key).join('.');
    if (/^Symbol\.(iterator|asyncIterator)$/.test(name)) return name.replace('Symbol.', '@@');
    this.context.lose(`the member \`[${name}]\``, 'nothing');
    return undefined;
  }

  #method(node: t.TSMethodSignature | t.TSDeclareMethod, key: string, direction: Direction): string {
    const { kind } = node;
    if (kind === 'constructor' || kind === 'set')
      return `${kind === 'set' ? 'set ' : ''}${key}${this.signature(node, ': ', direction, 'void')}`;
    if (node.optional)
      return `${this.context.target.readOnly}${key}?: ${this.signature(node, ' => ', direction)}`;
    return `${kind === 'get' ? 'get ' : ''}${key}${this.signature(node, ': ', direction)}`;
  }

  /** TypeScript takes a narrower property in an argument, which Flow does only for a read-only one. */
  #variance({ readonly }: { readonly?: boolean | null }, direction: Direction): string {
    return readonly || direction === 'in' ? this.context.target.readOnly : '';
  }

  #member(node: t.Node, direction: Direction): string | undefined {
    switch (node.type) {
      case 'TSPropertySignature':
      case 'ClassProperty': {
        const key = this.#key(node);
        const value = node.type === 'ClassProperty' ? literalOf(node.value) : undefined;
        const type = value ?? this.of(annotationIn(node.typeAnnotation), direction);
        return key && `${this.#variance(node, direction)}${key}${node.optional ? '?' : ''}: ${type}`;
      }
      case 'TSMethodSignature':
      case 'TSDeclareMethod': {
        const key = this.#key(node);
        return key && this.#method(node, key, direction);
      }
      case 'TSIndexSignature': {
        const key = this.of(annotationIn(node.parameters[0]?.typeAnnotation));
        return `${this.#variance(node, direction)}[${key}]: ${this.of(annotationIn(node.typeAnnotation), direction)}`;
      }
      case 'TSCallSignatureDeclaration':
        return this.signature(node, ': ', direction);
      case 'ClassPrivateProperty':
        return undefined;
      default:
        this.context.lose('a construct signature or an `accessor`', 'nothing');
        return undefined;
    }
  }

  members(members: readonly t.Node[], direction: Direction): string[] {
    const [, ...surplus] = members.filter((each) => each.type === 'TSIndexSignature' && !each.static);
    if (surplus.length > 0) this.context.lose('a second index signature', 'nothing');
    return members
      .filter(
        (each) => !surplus.includes(each) && !('accessibility' in each && each.accessibility === 'private'),
      )
      .flatMap((each) => {
        const text = this.#member(each, direction);
        return text === undefined ? [] : `${'static' in each && each.static ? 'static ' : ''}${text}`;
      });
  }
}
