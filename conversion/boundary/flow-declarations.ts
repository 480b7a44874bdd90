// The `.js.flow` that stands in for a converted module: its exports and what they need, without bodies where Flow allows.
import type { Node } from '../../core/ast';
import { is, isExported, pathOf, walk } from '../../core/nodes';
import { isReference, type Binding } from '../../core/scope';
import type { Source } from '../../core/source';
import { span } from '../../core/text';
import { Signatures } from './signatures';

const EXPORTS = /^(Export|DeclareExport|DeclareModuleExports)/;

function topStatementOf(node: Node): Node {
  return is(node.parent, 'Program') ? node : topStatementOf(node.parent);
}

class Declarations {
  readonly #printed = new Map<Node, string>();
  /** For each top-level name, the statements like `name.member = value`, which Flow reads as part of its type. */
  readonly #assignments = new Map<string, Node[]>();
  #needsWholeText = false;

  constructor(private readonly source: Source) {
    for (const statement of source.program.body) {
      if (!is(statement, 'ExpressionStatement') || !is(statement.expression, 'AssignmentExpression'))
        continue;
      const [root] = pathOf(statement.expression.left);
      if (is(root, 'Identifier'))
        this.#assignments.set(root.name, [...(this.#assignments.get(root.name) ?? []), statement]);
    }
  }

  readonly #commentsBefore = ({ range: [start] }: Node, indent: string): string => {
    const { source } = this;
    return source
      .commentsIn(span(source.previousTokenEnd(start), start))
      .filter((comment) => source.wholeLines(comment) && !/@(no)?flow\b/.test(comment.value))
      .map((comment) => `${indent}${source.textOf(comment)}\n`)
      .join('');
  };

  #bindings(name: string): readonly Binding[] {
    return this.source.scopes.bindingsOf(this.source.program).get(name) ?? [];
  }

  /** The assignments that add to what a declaration's own text says. */
  #additionsTo(declaration: Node): Node[] {
    const targets = is(declaration, 'VariableDeclaration') ? declaration.declarations : [declaration];
    return targets.flatMap((target) => {
      if (!is(target, 'FunctionDeclaration', 'VariableDeclarator') || !is(target.id, 'Identifier')) return [];
      if (target.id.typeAnnotation) return [];
      // Its type comes from assignments that can be anywhere.
      if (is(target, 'VariableDeclarator') && !target.init) this.#needsWholeText = true;
      return this.#assignments.get(target.id.name) ?? [];
    });
  }

  #print(statement: Node): { text: string; parts: Node[] } {
    const isExport = is(statement, 'ExportNamedDeclaration', 'ExportDefaultDeclaration');
    const declaration = (isExport && statement.declaration) || statement;
    const additions = this.#additionsTo(declaration);
    const isOverloaded =
      is(declaration, 'FunctionDeclaration') && this.#bindings(declaration.id?.name ?? '').length > 1;
    const signatures = new Signatures(this.source, this.#commentsBefore);
    const signature = additions.length > 0 || isOverloaded ? undefined : signatures.of(declaration);
    if (signature === undefined) {
      const text = this.source.textOf(statement);
      // Without the statements in between, the next one could continue this one.
      const isOpen = is(declaration, 'VariableDeclaration', 'ExpressionStatement') && !text.endsWith(';');
      return { text: isOpen ? `${text};` : text, parts: [statement, ...additions] };
    }
    const keywords = is(statement, 'ExportDefaultDeclaration')
      ? 'export default '
      : isExported(declaration)
        ? 'export '
        : '';
    return { text: `declare ${keywords}${signature}`, parts: signatures.copied };
  }

  /** The statements that declare the top-level names used in `part`. */
  #neededBy(part: Node): Node[] {
    const needed = [topStatementOf(part)];
    walk(part, (node) => {
      const isName = is(node, 'Identifier', 'JSXIdentifier') && isReference(node);
      const name = isName ? node.name : is(node, 'JSXElement', 'JSXFragment') ? 'React' : undefined;
      for (const { scope, declaration } of name === undefined
        ? []
        : this.source.scopes.lookupAll(name, node)) {
        if (is(scope, 'Program')) needed.push(topStatementOf(declaration));
      }
    });
    return needed;
  }

  /** Undefined if nothing can safely be left out. */
  render(): string | undefined {
    const { program, scopes } = this.source;
    const commonJs = [...scopes.named('module'), ...scopes.named('exports')].filter(
      (node) =>
        isReference(node) &&
        !scopes.bindingOf(node) &&
        this.source.text.startsWith('exports', node.name === 'module' ? node.range[1] + 1 : node.range[0]),
    );
    const pending = new Set([
      ...program.body.filter(({ type }) => EXPORTS.test(type)),
      ...commonJs.map(topStatementOf),
    ]);
    for (const statement of pending) {
      const { text, parts } = this.#print(statement);
      this.#printed.set(statement, `${this.#commentsBefore(statement, '')}${text}\n`);
      for (const needed of parts.flatMap((part) => this.#neededBy(part))) pending.add(needed);
    }
    return this.#needsWholeText
      ? undefined
      : program.body.map((each) => this.#printed.get(each) ?? '').join('');
  }
}

/** A Flow module's text, cut down to its interface. */
export function flowDeclarationsOf(source: Source): string {
  const declarations = new Declarations(source).render();
  if (declarations === undefined) return source.text.replace(/^#!.*\r?\n/, '');
  const pragma = source.comments
    .map(({ value }) => /@flow( strict(-local)?)?\b/.exec(value)?.[0])
    .find(Boolean);
  return `// ${pragma ?? '@flow'}\n\n${declarations}`;
}
