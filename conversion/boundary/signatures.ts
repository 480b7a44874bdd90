// Flow's `declare` forms of functions, classes and variables. Each is undefined where Flow would have to infer a type.
import type { FunctionNode, Node } from '../../core/ast';
import { annotationOf, is, isFunction, nameOf, pathOf, walk } from '../../core/nodes';
import type { Source } from '../../core/source';

type Text = string | undefined;

function joined(parts: readonly Text[], separator = ''): Text {
  return parts.includes(undefined) ? undefined : parts.join(separator);
}

function returnsValue({ body }: FunctionNode): boolean {
  let found = !is(body, 'BlockStatement');
  walk(body, (node) => {
    found ||= is(node, 'ReturnStatement') && node.argument !== null;
    return !isFunction(node);
  });
  return found;
}

export class Signatures {
  /** The parts of the source that were copied, whose names must still be in scope. */
  readonly copied: Node[] = [];

  constructor(
    private readonly source: Source,
    /** The comments before a node, which may hold a suppression. */
    private readonly commentsBefore: (node: Node, indent: string) => string,
  ) {}

  #copy(node: Node | null | undefined): Text {
    if (!node) return undefined;
    this.copied.push(node);
    return this.source.textOf(node);
  }

  #optional(node: Node | null, prefix = ''): string {
    return node ? prefix + this.#copy(node) : '';
  }

  #parameter(parameter: Node, index: number): Text {
    if (is(parameter, 'ComponentParameter')) {
      const name =
        this.source.textOf(parameter.name) + (is(parameter.name, 'Literal') ? ` as prop${index + 1}` : '');
      return this.#typed(name, parameter.local);
    }
    const target = is(parameter, 'AssignmentPattern')
      ? parameter.left
      : is(parameter, 'RestElement')
        ? parameter.argument
        : parameter;
    const name = is(target, 'Identifier') ? target.name : `argument${index + 1}`;
    return this.#typed(is(parameter, 'RestElement') ? `...${name}` : name, parameter);
  }

  #typed(name: string, pattern: Node): Text {
    const isOptional =
      is(pattern, 'AssignmentPattern') || ('optional' in pattern && pattern.optional === true);
    return joined([name, isOptional ? '?: ' : ': ', this.#copy(annotationOf(pattern))]);
  }

  #parameters({ typeParameters, params }: FunctionNode | Node<'ComponentDeclaration'>): Text {
    const list = joined(
      params.map((each, index) => this.#parameter(each, index)),
      ', ',
    );
    return joined([this.#optional(typeParameters), '(', list, ')']);
  }

  #signature(node: FunctionNode, beforeResult: ': ' | ' => '): Text {
    // Only the body of a `%checks` function says what it checks.
    if (node.predicate) return undefined;
    const isVoid = !node.returnType && !node.async && !node.generator && !returnsValue(node);
    return joined([
      this.#parameters(node),
      beforeResult,
      isVoid ? 'void' : this.#copy(node.returnType?.typeAnnotation),
    ]);
  }

  #typeOf(annotation: Node | undefined, value: Node | null): Text {
    if (annotation) return this.#copy(annotation);
    if (is(value, 'TypeCastExpression')) return this.#copy(value.typeAnnotation.typeAnnotation);
    if (is(value, 'AsExpression')) return this.#copy(value.typeAnnotation);
    return isFunction(value) ? this.#signature(value, ' => ') : undefined;
  }

  #key({ key, computed }: Node<'MethodDefinition' | 'PropertyDefinition'>): Text {
    if (!computed) return this.source.textOf(key);
    return /^Symbol\.(iterator|asyncIterator)$/.exec(this.source.textOf(key))?.[1]?.replace(/^/, '@@');
  }

  #member(member: Node): Text {
    if (is(member, 'MethodDefinition')) {
      const accessor = member.kind === 'get' || member.kind === 'set' ? `${member.kind} ` : '';
      return joined([
        member.static ? 'static ' : '',
        accessor,
        this.#key(member),
        this.#signature(member.value, ': '),
      ]);
    }
    if (!is(member, 'PropertyDefinition')) return undefined;
    const variance = this.#optional(member.variance).replace(/\w$/, '$& ');
    const type = this.#typeOf(annotationOf(member), member.value);
    return joined([member.static ? 'static ' : '', variance, this.#key(member), ': ', type]);
  }

  #class(node: Node<'ClassDeclaration'>): Text {
    const { id, superClass, body } = node;
    const members = body.body.filter(
      (each) => !is(each, 'StaticBlock') && !('key' in each && is(each.key, 'PrivateIdentifier')),
    );
    const fields = new Set(
      members.flatMap((each) => (is(each, 'PropertyDefinition') ? nameOf(each.key) : [])),
    );
    // A declared class would take a field that repeats a method for an overload of it.
    if (members.some((each) => is(each, 'MethodDefinition') && fields.has(nameOf(each.key))))
      return undefined;
    if (superClass && !is(pathOf(superClass)[0], 'Identifier')) return undefined;
    return joined([
      'class ',
      id?.name,
      this.#optional(node.typeParameters),
      this.#optional(superClass, ' extends '),
      this.#optional(node.superTypeArguments),
      ...node.implements.map((each, index) => this.#optional(each, index === 0 ? ' implements ' : ', ')),
      ' {\n',
      ...members.map((each) => joined([this.commentsBefore(each, '  '), '  ', this.#member(each), ';\n'])),
      '}',
    ]);
  }

  /** What follows `declare`, or `declare export`. */
  of(node: Node): Text {
    if (is(node, 'ClassDeclaration')) return this.#class(node);
    if (is(node, 'FunctionDeclaration', 'HookDeclaration')) {
      return joined([
        is(node, 'HookDeclaration') ? 'hook ' : 'function ',
        node.id?.name,
        this.#signature(node, ': '),
        ';',
      ]);
    }
    if (is(node, 'ComponentDeclaration')) {
      return joined([
        'component ',
        node.id.name,
        this.#parameters(node),
        this.#optional(node.rendersType, ' '),
        ';',
      ]);
    }
    const [only, another] = is(node, 'VariableDeclaration') ? node.declarations : [];
    if (!only || another || !is(only.id, 'Identifier')) return undefined;
    // Older versions of Flow have no `declare const`.
    return joined(['var ', only.id.name, ': ', this.#typeOf(annotationOf(only.id), only.init), ';']);
  }
}
