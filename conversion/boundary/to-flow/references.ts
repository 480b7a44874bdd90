// Names in types: the file's own, imported ones and globals.
import type * as t from '@babel/types';
import type { Context, Import, Meaning } from './context';
import { applied, globalType, reactType } from './libraries';

const REACT_MODULES = /^react(\/jsx-runtime)?$/;

/** `a.b.c` as its parts. */
export function partsOf(name: t.Node | null | undefined): string[] {
  if (name?.type === 'Identifier') return [name.name];
  if (name?.type === 'TSQualifiedName') return [...partsOf(name.left), name.right.name];
  return name?.type === 'MemberExpression' ? [...partsOf(name.object), ...partsOf(name.property)] : [];
}

/** The name within the imported module that a reference leads to, and what follows it. */
function memberOf({ imported }: Import, rest: readonly string[]): string[] {
  return imported === '*' || imported === '=' ? [...rest] : [imported, ...rest];
}

export function meaningOf([root = '', ...rest]: readonly string[], context: Context): Meaning | undefined {
  const found = context.names.imports.get(root);
  if (!found) return rest.length === 0 ? context.names.locals.get(root) : undefined;
  const [name = 'default', ...below] = memberOf(found, rest);
  return below.length === 0 ? context.surroundings.meaningOf(found.specifier, name) : undefined;
}

function withArguments(name: string, args: readonly string[], meaning: Meaning | undefined): string {
  return args.length === 0 && meaning?.isGeneric ? `${name}<>` : applied(name, args);
}

/** A type that another module exports, by the way to it from there. */
export function importedType(
  specifier: string,
  path: readonly string[],
  args: readonly string[],
  context: Context,
  local?: string,
): string {
  if (REACT_MODULES.test(specifier))
    return reactType(path.join('.').replace(/^default\./, ''), args, context);
  // A CommonJS module's types are members of its value in TypeScript, and exports of their own in Flow.
  const [name = 'default', ...below] = path[0] === 'default' && path.length > 1 ? path.slice(1) : path;
  const { surroundings } = context;
  if (below.length > 0 || !surroundings.canImport(specifier, name))
    return context.lose(`\`${path.join('.')}\` of \`${specifier}\``);
  if (local !== undefined) context.uses.add(local);
  return withArguments(
    local ?? context.importOf(specifier, name),
    args,
    surroundings.meaningOf(specifier, name),
  );
}

export function namedType(parts: readonly string[], args: readonly string[], context: Context): string {
  const [root = '', ...rest] = parts;
  const { imports, locals, renamedTypes } = context.names;
  if (context.typeParameters.some((names) => names.has(root))) return root;
  const found = imports.get(root);
  if (found)
    return importedType(
      found.specifier,
      memberOf(found, rest),
      args,
      context,
      rest.length === 0 ? root : undefined,
    );
  if (!locals.has(root)) return globalType(parts.join('.'), args, context);
  if (rest.length > 0) return context.lose(`\`${parts.join('.')}\``);
  const name = renamedTypes.get(root) ?? root;
  context.uses.add(name);
  return withArguments(name, args, locals.get(root));
}

/** An expression such as `a.b`, for `typeof` and `extends`. Undefined if Flow cannot name it. */
export function namedValue(parts: readonly string[], context: Context): string | undefined {
  const [root = '', ...rest] = parts;
  const { imports, locals, usedAsValue } = context.names;
  const found = imports.get(root);
  if (found && !context.surroundings.canImport(found.specifier, memberOf(found, rest)[0] ?? '*'))
    return undefined;
  if (found) usedAsValue.add(root);
  if (found || locals.has(root)) context.uses.add(root);
  const isKnown = found || locals.has(root) || context.surroundings.hasGlobal(root) || isStandardValue(root);
  return isKnown ? parts.join('.') : undefined;
}

const isStandardValue = (name: string): boolean =>
  /^(Array|Date|Map|Promise|RegExp|Set|Symbol|\w*Error)$/.test(name);
