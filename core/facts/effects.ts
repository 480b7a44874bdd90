// Whether loading a module can be noticed by anything but the code that uses its exports.
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import type { Node } from '../ast';
import { commentTypeAround } from '../comment-types';
import { is, isFunction, nameOf, pathOf, walk } from '../nodes';
import type { Source } from '../source';
import { exportsMemberName, isModuleExports } from './exports';
import type { Facts } from './facts';
import { originOf, requiredModule } from './origin';

/** Packages that only define their exports. */
const INERT_PACKAGE = /^(react|react-dom|react-native|prop-types|invariant|tiny-invariant)$/;
/** Built-in calls that only make a value, or read one. */
const MAKES_VALUE =
  /^(Symbol|String|Number|Boolean|BigInt|RegExp|Map|Set|WeakMap|WeakSet|Date|Array|\w*Error|(Ui|I)nt\d+\w*Array|Float\d+Array|parse(Int|Float)|(Math|Symbol|Number|Array|JSON|Date)\.\w+|Object\.(create|keys|values|entries|fromEntries))$/;
/** Built-in calls that change their first argument, and nothing else. */
const CHANGES_ARGUMENT = /^Object\.(freeze|seal|assign|definePropert(y|ies)|setPrototypeOf)$/;
const MAKES_COMPONENT = /^(createContext|createRef|forwardRef|memo|lazy)$/;

export const isTypeKind = (kind: string | null): kind is 'type' | 'typeof' =>
  kind === 'type' || kind === 'typeof';

/** Whether an import loaded its module once Flow's types were stripped. */
export function loadsModule(source: Source, node: Node<'ImportDeclaration'>): boolean {
  const { importKind, specifiers } = node;
  if (commentTypeAround(source.commentTypes, node)) return false;
  const isType = (each: Node): boolean => is(each, 'ImportSpecifier') && isTypeKind(each.importKind);
  return !isTypeKind(importKind) && (specifiers.length === 0 || !specifiers.every(isType));
}

/** Whether a value is the module's own, or a part of one, so that changing it changes nothing outside. */
function isOwn(source: Source, value: Node | undefined): boolean {
  if (!value) return false;
  if (is(value, 'TypeCastExpression', 'AsExpression', 'AsConstExpression', 'NonNullExpression'))
    return isOwn(source, value.expression);
  if (isModuleExports(source, value) || exportsMemberName(source, value) !== undefined) return true;
  if (is(value, 'MemberExpression')) return isOwn(source, value.object);
  if (!is(value, 'Identifier'))
    return isFunction(value) || /^(Object|Array|New|Class)Expression$/.test(value.type);
  const binding = source.scopes.bindingOf(value);
  if (!binding || binding.kind === 'import' || originOf(source, binding)) return false;
  const { declaration } = binding;
  // A variable that is given another name's value may hold someone else's object.
  return (
    !is(declaration, 'VariableDeclarator') ||
    !declaration.init ||
    !is(
      pathOf(declaration.init)[0],
      'Identifier',
      'ConditionalExpression',
      'LogicalExpression',
      'ThisExpression',
    )
  );
}

function isHarmlessCall(source: Source, call: Node<'CallExpression' | 'NewExpression'>): boolean {
  const path = pathOf(call.callee);
  const binding = source.scopes.bindingOf(path[0]);
  const name = path.map(nameOf).join('.');
  if (!binding)
    return MAKES_VALUE.test(name) || (CHANGES_ARGUMENT.test(name) && isOwn(source, call.arguments[0]));
  const origin = originOf(source, binding);
  const member = path.length > 1 ? nameOf(path.at(-1)) : origin?.path.at(-1);
  return origin?.from === 'react' && MAKES_COMPONENT.test(member ?? '');
}

interface Loading {
  actsItself: boolean;
  /** The specifiers of the modules that it always loads. */
  imports: string[];
  /** Those, and the ones that it may `require`. */
  loads: string[];
}

function readLoading(source: Source): Loading {
  const loading: Loading = { actsItself: false, imports: [], loads: [] };
  walk(source.program, (node) => {
    const required = requiredModule(source, node);
    if (required) loading.loads.push(String(required.value));
    else if (is(node, 'ImportDeclaration')) {
      if (loadsModule(source, node)) loading.imports.push(String(node.source.value));
    } else if (is(node, 'ExportNamedDeclaration', 'ExportAllDeclaration')) {
      if (node.source && node.exportKind !== 'type') loading.imports.push(String(node.source.value));
    } else if (is(node, 'ExternalModuleReference')) loading.loads.push(String(node.expression.value));
    else if (is(node, 'CallExpression', 'NewExpression'))
      loading.actsItself ||= !isHarmlessCall(source, node);
    else if (
      is(node, 'AssignmentExpression', 'UpdateExpression') ||
      (is(node, 'UnaryExpression') && node.operator === 'delete')
    ) {
      const target = is(node, 'AssignmentExpression') ? node.left : node.argument;
      const isVariable = source.scopes.bindingOf(target) !== undefined;
      loading.actsItself ||= !isVariable && !isOwn(source, target);
    } else if (is(node, 'TaggedTemplateExpression', 'Decorator', 'ThrowStatement', 'ImportExpression'))
      loading.actsItself = true;
    const runsLater =
      isFunction(node) ||
      is(node, 'ComponentDeclaration') ||
      (is(node, 'PropertyDefinition') && !node.static);
    return !runsLater && !node.type.startsWith('Declare');
  });
  loading.loads.push(...loading.imports);
  return loading;
}

const loadings = new WeakMap<Source, Loading>();

function loadingOf(source: Source): Loading {
  const loading = loadings.get(source) ?? readLoading(source);
  loadings.set(source, loading);
  return loading;
}

/** Follows a file's imports in their order, and knows which modules have been loaded so far. */
export class LoadedModules {
  /** Paths, and the specifiers of packages. */
  readonly #loaded: Set<string>;

  constructor(
    private readonly facts: Facts,
    private readonly source: Source,
  ) {
    this.#loaded = new Set([source.path]);
  }

  /** The modules that an import brings in, of those not loaded yet. Undefined stands for one that cannot be read. */
  *#reachedBy(specifier: string, seen: Set<string>, way: 'imports' | 'loads'): Generator<Source | undefined> {
    const pending: [Source, string][] = [[this.source, specifier]];
    for (const [importer, name] of pending) {
      if (isBuiltin(name) || INERT_PACKAGE.test(name) || name.endsWith('.json')) continue;
      const module = this.facts.moduleOf(importer, name);
      const key = module?.path ?? (name.startsWith('.') ? join(dirname(importer.path), name) : name);
      if (seen.has(key)) continue;
      seen.add(key);
      yield module;
      if (module) pending.push(...loadingOf(module)[way].map((each): [Source, string] => [module, each]));
    }
  }

  add(specifier: string): void {
    Array.from(this.#reachedBy(specifier, this.#loaded, 'imports'));
  }

  /** False only where it is known that every module that this would add does no more than define things. */
  wouldAct(specifier: string): boolean {
    for (const module of this.#reachedBy(specifier, new Set(this.#loaded), 'loads')) {
      // A declaration file says nothing of what the code beside it does.
      if (!module || /\.(flow|d\.[cm]?ts)$/.test(module.path) || loadingOf(module).actsItself) return true;
    }
    return false;
  }
}
