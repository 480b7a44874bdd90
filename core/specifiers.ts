import type { Node } from './ast';
import { is, nameOf, withoutCasts } from './nodes';
import type { Source } from './source';

/** The real `require`, which a Flow file may well declare, and no local of that name. */
function isRequire(source: Source, callee: Node): boolean {
  if (!is(callee, 'Identifier') || callee.name !== 'require') return false;
  const declaration = source.scopes.lookup('require', callee)?.declaration;
  if (!declaration || declaration.type.startsWith('Declare') || is(declaration.parent, 'DeclareVariable'))
    return true;
  return is(declaration, 'VariableDeclarator') && /createRequire/.test(source.textOf(declaration));
}

/** What takes `node` as the name of a module: `import`, `require`, or a method such as `jest.mock`. */
export function loaderOf(source: Source, node: Node): string | undefined {
  const { parent } = node;
  if (is(parent, 'ExternalModuleReference')) return 'require';
  if ('source' in parent && parent.source === node) return 'import';
  if (!is(parent, 'CallExpression') || parent.arguments[0] !== node) return undefined;
  const callee = withoutCasts(parent.callee);
  if (!is(callee, 'MemberExpression')) return isRequire(source, callee) ? 'require' : undefined;
  const owner = ownerOf(callee);
  return owner === 'jest' || owner === 'require' ? `${owner}.${nameOf(callee.property)}` : undefined;
}

/** The `jest` of `jest.mock`, and of `jest.mock('a').mock`. */
function ownerOf(member: Node<'MemberExpression'>): string | undefined {
  const object = withoutCasts(member.object);
  if (!is(object, 'CallExpression') || !is(object.callee, 'MemberExpression')) return nameOf(object);
  const isChained = /mock$/i.test(nameOf(member.property) ?? '') && ownerOf(object.callee) === 'jest';
  return isChained ? 'jest' : undefined;
}

export const PLATFORMS = ['ios', 'android', 'native', 'web', 'windows', 'macos'];

/** `./a.js` is that very file, where `./a` may be `a.ios.js`. */
export function hasPlatformVariant(
  specifier: string,
  resolve: (specifier: string) => string | undefined,
): boolean {
  return PLATFORMS.some((platform) => resolve(`${specifier}.${platform}`) !== undefined);
}
