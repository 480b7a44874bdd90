import type { FunctionNode, Node } from '../core/ast';
import { exportsMemberName, isModuleExports } from '../core/facts/exports';
import { originOf } from '../core/facts/origin';
import type { File } from '../core/file';
import { code, copyOf, join, typeOf, type Part } from '../core/fragment';
import { annotationOf, boundNames, is, isExported, statementOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { besideStatement } from './shared/ambient';
import { becomesImportEquals } from './shared/commonjs';
import { canMergeWith, exportedTypeStatements, mergedNamespace, unexport } from './shared/export-assignment';
import { ExpressionTypes } from './shared/expression-types';

export { parser } from '../core/transform';

/** Turns the code in a declaration file into the declarations that describe it. */
class Declarer {
  readonly types: ExpressionTypes;
  readonly removed: Node[] = [];

  constructor(private readonly file: File) {
    this.types = new ExpressionTypes(file);
  }

  /** Rewrites a top-level statement, or what it exports. */
  statement(node: Node): void {
    const { file } = this;
    if (is(node, 'ExportNamedDeclaration'))
      return node.declaration ? this.statement(node.declaration) : undefined;
    if (is(node, 'ExportDefaultDeclaration')) return this.#default(node);
    if (is(node, 'FunctionDeclaration', 'HookDeclaration')) return this.#function(node);
    if (is(node, 'ClassDeclaration')) return this.#class(node);
    if (is(node, 'VariableDeclaration')) return this.#variables(node);
    if (
      is(node, 'ExpressionStatement') &&
      is(node.expression, 'AssignmentExpression') &&
      this.#export(node, node.expression)
    )
      return;
    if (
      is(node, 'DeclareComponent', 'DeclareNamespace') &&
      !isExported(node) &&
      !file.source.text.startsWith('declare', node.range[0])
    )
      return file.wrap(node, (inner) => code`declare ${inner}`);
    if (!node.type.endsWith('Statement') || is(node, 'EmptyStatement')) return;
    file.remove(node);
    if (!is(node, 'ExpressionStatement') || node.directive == null) this.removed.push(node);
  }

  #keyword = (node: Node): string => (is(node.parent, 'ExportDefaultDeclaration') ? '' : 'declare ');

  #signature(fn: FunctionNode, hasResult = true): Part {
    return code`${this.types.parameters(fn)}${hasResult ? code`: ${this.types.result(fn)}` : ''};`;
  }

  #function(node: FunctionNode): void {
    const { file } = this;
    const name = node.id?.name ?? '';
    const hasOverloads = file.scopes
      .lookupAll(name, node.parent)
      .some(({ declaration }) => is(declaration, 'DeclareFunction'));
    if (hasOverloads) file.replace(statementOf(node), '');
    else file.edit(span(...node.range), code`${this.#keyword(node)}function ${name}${this.#signature(node)}`);
  }

  #class(node: Node<'ClassDeclaration'>): void {
    const { file } = this;
    file.wrap(node, (inner) => code`${this.#keyword(node)}${inner}`);
    for (const member of node.body.body) {
      if (is(member, 'MethodDefinition')) {
        const { kind, key, value } = member;
        const modifiers = `${member.static ? 'static ' : ''}${kind === 'get' || kind === 'set' ? `${kind} ` : ''}`;
        const signature = this.#signature(value, kind !== 'constructor' && kind !== 'set');
        file.replace(member, code`${modifiers}${member.computed ? code`[${key}]` : key}${signature}`);
      } else if (is(member, 'PropertyDefinition') && member.value) {
        const [equals] = (
          file.source.tokenBefore(file.source.withParentheses(member.value).range[0], '=') ?? member.value
        ).range;
        file.edit(
          span(file.source.skipBlanksBack(equals), member.range[1]),
          member.typeAnnotation ? ';' : code`: ${this.types.of(member.value)};`,
        );
      } else if (is(member, 'StaticBlock')) {
        file.remove(member);
      }
    }
  }

  #variables(node: Node<'VariableDeclaration'>): void {
    const { file } = this;
    if (node.declarations.some((each) => becomesImportEquals(file, each))) return;
    const declarators = node.declarations.flatMap((declarator) =>
      boundNames(declarator.id).map((id): Part => {
        const { init } = declarator;
        const annotation = annotationOf(id);
        const binding = file.scopes.bindingOf(id);
        const origin = binding && originOf(file.source, binding);
        if (annotation) return code`${id.name}: ${copyOf(annotation)}`;
        if (origin)
          return code`${id.name}: ${typeOf([`import(${file.quote(origin.from)})`, ...origin.path].join('.'))}`;
        const isConstant =
          node.kind === 'const' && is(init, 'Literal') && /^(string|number)$/.test(typeof init.value);
        if (isConstant && id === declarator.id) return `${id.name} = ${init.raw}`;
        return code`${id.name}: ${this.types.of(init && id === declarator.id ? init : declarator)}`;
      }),
    );
    file.edit(
      span(...node.range),
      declarators.length > 0 || isExported(node)
        ? code`declare ${node.kind} ${join(declarators, ', ')};`
        : '',
    );
  }

  #named(statement: Node, value: Node, wanted: string): { name: string; declaration: Part } {
    if (is(value, 'Identifier')) return { name: value.name, declaration: '' };
    const name = this.file.scopes.freeName(wanted);
    return {
      name,
      declaration: code`declare const ${name}: ${this.types.of(value)};${besideStatement(this.file, statement)}`,
    };
  }

  #default(node: Node<'ExportDefaultDeclaration'>): void {
    const value = node.declaration;
    if (value.type.endsWith('Declaration')) return this.statement(value);
    if (is(value, 'Identifier')) return;
    const { name, declaration } = this.#named(node, value, 'defaultExport');
    this.file.replace(node, code`${declaration}export default ${name};`);
  }

  /** Returns whether the assignment was a CommonJS export. */
  #export(statement: Node, { left, right }: Node<'AssignmentExpression'>): boolean {
    const { file } = this;
    const { source } = file;
    const member = exportsMemberName(source, left);
    if (member !== undefined) {
      const { name, declaration } = this.#named(statement, right, `${member}Export`);
      file.replace(
        statement,
        code`${declaration}export {${name === member ? name : `${name} as ${member}`}};`,
      );
      return true;
    }
    if (!isModuleExports(source, left) || source.has('DeclareModuleExports')) return false;
    const { name, declaration } = this.#named(statement, right, 'moduleExports');
    const types = exportedTypeStatements(source.program);
    const canMerge = !is(right, 'Identifier') || canMergeWith(file, right, types);
    const namespace = canMerge ? mergedNamespace(file, statement, name, unexport(file, types)) : '';
    file.replace(statement, code`${declaration}${namespace}export = ${name};`);
    return true;
  }
}

export default defineTransform({
  name: 'declaration-files',
  summary: 'Code in a `.js.flow` file, which a `.d.ts` cannot hold, is reduced to its declarations',
  findings: {
    'statements-removed': {
      severity: 'untranslatable',
      message: 'A `.d.ts` file holds no statements, so this one was removed ({{count}} in this file)',
      hint: 'If they test types, restore them from git in a `.ts` file that your build leaves out.',
    },
    'declaration-type-unknown': {
      severity: 'approximate',
      message: 'Flow inferred this type from code that a `.d.ts` file cannot hold, so it became `any`',
      hint: 'Write the type in the declaration.',
    },
  },
  run(file) {
    if (!file.isDeclarationFile) return;
    const declarer = new Declarer(file);
    for (const statement of file.source.program.body) declarer.statement(statement);
    const [first] = declarer.removed;
    if (first) file.report('statements-removed', first, { count: String(declarer.removed.length) });
    for (const guess of declarer.types.guesses) file.report('declaration-type-unknown', guess);
  },
});
