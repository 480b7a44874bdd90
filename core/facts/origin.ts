// Where a name comes from, as far as its own file can tell.
import type { Node } from '../ast';
import { annotationOf, is, nameOf, pathOf, requiredLiteral, withoutCasts } from '../nodes';
import type { Binding } from '../scope';
import type { Source } from '../source';

export interface Origin {
  /** The module's specifier. */
  from: string;
  /** The members read from it: none for the module itself, `default` for its default export. */
  path: string[];
  /** The name was imported with `import typeof`. */
  isTypeof?: boolean;
}

/** The specifier of a call to the real `require`. */
export function requiredModule(source: Source, call: Node | null | undefined): Node<'Literal'> | undefined {
  const literal = requiredLiteral(call);
  const binding = literal && source.scopes.lookup('require', literal);
  return binding &&
    !binding.declaration.type.startsWith('Declare') &&
    !is(binding.declaration.parent, 'DeclareVariable')
    ? undefined
    : literal;
}

/** The module and members that `require('m').a.b` reads. */
export function originOfRequire(source: Source, expression: Node | null): Origin | undefined {
  if (!expression) return undefined;
  const [root, ...members] = pathOf(withoutCasts(expression));
  const literal = requiredModule(source, root);
  return literal && { from: String(literal.value), path: members.map((member) => nameOf(member) ?? '') };
}

/** The keys that lead from a declarator's value to one of the names it binds; undefined through a rest or an array. */
export function destructuredPath(id: Node): string[] | undefined {
  const { parent } = id;
  if (is(parent, 'VariableDeclarator')) return [];
  const key = is(parent, 'Property') && !parent.computed ? nameOf(parent.key) : undefined;
  const outer = key === undefined ? undefined : destructuredPath(parent.parent);
  return outer && key !== undefined ? [...outer, key] : undefined;
}

/** `const {a} = m` and `const a = m.a`, where `m` is a module declared before. */
function originOfMember(source: Source, { id, init, range }: Node<'VariableDeclarator'>): Origin | undefined {
  if (!init || annotationOf(id)) return undefined;
  const [root, ...members] = pathOf(init);
  const binding = source.scopes.bindingOf(root);
  const origin = binding && binding.id.range[0] < range[0] ? originOf(source, binding) : undefined;
  const isModule = origin?.path.length === 0 || origin?.path.join() === 'default';
  return origin && isModule
    ? { from: origin.from, path: [...origin.path, ...members.map((member) => nameOf(member) ?? '')] }
    : undefined;
}

export function originOf(source: Source, { declaration, id }: Binding): Origin | undefined {
  if (is(declaration, 'VariableDeclarator')) {
    const origin = originOfRequire(source, declaration.init) ?? originOfMember(source, declaration);
    const path = origin && destructuredPath(id);
    return origin && path && { from: origin.from, path: [...origin.path, ...path] };
  }
  if (
    is(declaration, 'ImportEqualsDeclaration') &&
    is(declaration.moduleReference, 'ExternalModuleReference')
  ) {
    return { from: String(declaration.moduleReference.expression.value), path: [] };
  }
  const statement = declaration.parent;
  if (!is(statement, 'ImportDeclaration')) return undefined;
  const from = String(statement.source.value);
  const isTypeof = statement.importKind === 'typeof';
  if (is(declaration, 'ImportSpecifier')) {
    return {
      from,
      path: [nameOf(declaration.imported) ?? ''],
      isTypeof: isTypeof || declaration.importKind === 'typeof',
    };
  }
  return { from, path: is(declaration, 'ImportDefaultSpecifier') ? ['default'] : [], isTypeof };
}
