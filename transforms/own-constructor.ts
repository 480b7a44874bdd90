import type { ClassNode, Node } from '../core/ast';
import type { File } from '../core/file';
import { code, copyOf } from '../core/fragment';
import { annotationOf, closest, is, nameOf, statementOf } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { besideStatement, exportPrefixOf } from './shared/ambient';
import { braces } from './shared/names';

export { parser } from '../core/transform';

/** What every function has, so that TypeScript needs no help. */
const OF_ANY_FUNCTION = /^(name|length|prototype|call|apply|bind|toString)$/;

/** Whether `x.constructor` is used as the class that it is. */
function isUsedAsClass(use: Node): boolean {
  const { parent } = use;
  if (is(parent, 'MemberExpression'))
    return parent.object === use && !OF_ANY_FUNCTION.test(nameOf(parent.property) ?? '');
  if (is(parent, 'ClassDeclaration', 'ClassExpression')) return parent.superClass === use;
  return is(parent, 'NewExpression')
    ? parent.callee === use
    : is(parent, 'VariableDeclarator') && is(parent.id, 'ObjectPattern');
}

/** The class of which `this` is an instance. */
function classAround(self: Node): ClassNode | undefined {
  const owner = closest(
    self,
    'FunctionExpression',
    'FunctionDeclaration',
    'PropertyDefinition',
    'StaticBlock',
  );
  const member = is(owner, 'FunctionExpression') ? owner.parent : owner;
  const isOfInstance = is(member, 'MethodDefinition', 'PropertyDefinition') && !member.static;
  return isOfInstance ? closest(member, 'ClassDeclaration', 'ClassExpression') : undefined;
}

/** The class of this file that an object is, or is declared to be, an instance of. */
function classOf({ scopes }: File, object: Node): ClassNode | undefined {
  if (is(object, 'ThisExpression')) return classAround(object);
  const type = annotationOf(scopes.bindingOf(object)?.id);
  const declaration = is(type, 'GenericTypeAnnotation')
    ? scopes.bindingOf(type.id, 'type')?.declaration
    : undefined;
  return is(declaration, 'ClassDeclaration') ? declaration : undefined;
}

function isDeclared({ scopes }: File, node: ClassNode): boolean {
  const isMerged = scopes.lookupAll(node.id?.name ?? '', node.parent).some(({ kind }) => kind === 'type');
  return (
    isMerged ||
    node.body.body.some((member) => is(member, 'PropertyDefinition') && nameOf(member.key) === 'constructor')
  );
}

function declare(file: File, node: ClassNode, name: string): void {
  const { source, style, settings } = file;
  const [first] = node.body.body;
  if (settings.declareFields !== false && first) {
    const gap = source.isMultiline(node.body) ? besideStatement(file, first) : ' ';
    file.insert(node.body.range[0] + 1, `${gap}declare [${file.quote('constructor')}]: typeof ${name};`);
  } else if (is(node, 'ClassDeclaration')) {
    const statement = statementOf(node);
    const head = code`${exportPrefixOf(node)}interface ${name}${copyOf(node.typeParameters ?? '')}`;
    file.wrap(
      statement,
      (inner) =>
        code`${inner}${besideStatement(file, statement)}${head} ${braces(file, `constructor: typeof ${name}${style.semicolon}`)}`,
    );
  }
}

export default defineTransform({
  name: 'own-constructor',
  summary:
    'A class that is reached through the `constructor` of an instance, which is only a `Function` in TypeScript, declares its type',
  run(file) {
    if (file.isDeclarationFile || !file.source.text.includes('.constructor')) return;
    const classes = file.source
      .nodes('MemberExpression')
      .filter((node) => !node.computed && nameOf(node.property) === 'constructor')
      .filter(isUsedAsClass)
      .flatMap((node) => classOf(file, node.object) ?? []);
    for (const node of new Set(classes))
      if (node.id && !isDeclared(file, node)) declare(file, node, node.id.name);
  },
});
