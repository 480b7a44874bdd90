// Walks two syntax trees side by side and finds the first place where they would run differently.
import { VISITOR_KEYS } from '../flow-parser';
import { isInChain } from './babel-nodes';
import { erase, isErased, isRequireCall } from './erase';
import { renderedChildren, withoutFormatting } from './formatting';
import { enumOf, keepsEnumValues, keptParts, belongsToEnum } from './lowered';
import { evenedStatements } from './same-statements';
import { child, children, descendants, isNamed, type Tree } from './tree';

const TYPE_FIELDS = new Set([
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'superTypeArguments',
  'returnType',
  'rendersType',
  'predicate',
  'variance',
  'implements',
]);

const TYPESCRIPT_CHILDREN: Record<string, readonly string[]> = {
  TSEnumDeclaration: ['id', 'members'],
  TSEnumMember: ['id', 'initializer'],
  TSModuleDeclaration: ['id', 'body'],
  TSModuleBlock: ['body'],
  TSParameterProperty: ['parameter'],
  TSQualifiedName: ['left', 'right'],
  ClassAccessorProperty: ['key', 'value', 'decorators'],
};

const CODE_FIELDS = new Map(
  Object.entries({ ...VISITOR_KEYS, ...TYPESCRIPT_CHILDREN }).map(([type, fields]) => [
    type,
    fields.filter((field) => !TYPE_FIELDS.has(field)),
  ]),
);

/** Of the node types that have any, the plain values that matter at run time. Absent and false are alike. */
const VALUES: Partial<Record<string, readonly string[]>> = {
  PrivateIdentifier: ['name'],
  JSXIdentifier: ['name'],
  UnaryExpression: ['operator'],
  BinaryExpression: ['operator'],
  LogicalExpression: ['operator'],
  AssignmentExpression: ['operator'],
  UpdateExpression: ['operator', 'prefix'],

  YieldExpression: ['delegate'],
  ForOfStatement: ['await'],
  FunctionDeclaration: ['async', 'generator'],
  FunctionExpression: ['async', 'generator'],
  ArrowFunctionExpression: ['async'],
  Property: ['kind', 'computed', 'method'],
  MethodDefinition: ['kind', 'computed', 'static'],
  PropertyDefinition: ['computed', 'static'],
};

export interface Comparison {
  /** Whether class fields without a value emit nothing, on each side. */
  bareFieldsErased: { before: boolean; after: boolean };
  /** No class field without a value counts, since the type of one may be in a comment. */
  ignoresBareFields?: boolean;
  /** A formatter may have been at work. */
  isReformatted?: boolean;
}

const jsxText = (node: Tree): string => String(node.raw).replaceAll('&gt;', '>').replaceAll('&#125;', '}');
const templateText = (node: Tree): string => (node.value as { raw: string }).raw.replace(/\r\n?/g, '\n');

function hasSameValues(before: Tree, after: Tree): boolean {
  switch (before.type) {
    case 'Identifier':
      return before.name === after.name;
    case 'Literal':
      return before.raw === after.raw;
    case 'JSXText':
      return jsxText(before) === jsxText(after);
    case 'TemplateElement':
      return templateText(before) === templateText(after);
    case 'MemberExpression':
    case 'CallExpression':
      return (
        !before.computed === !after.computed &&
        !before.optional === !after.optional &&
        isInChain(before) === isInChain(after)
      );
    case 'VariableDeclaration':
      return before.kind === after.kind || after.wasImport === true;
    default:
      return (
        VALUES[before.type]?.every((field) => (before[field] || false) === (after[field] || false)) ?? true
      );
  }
}

function namesModule(node: Tree, field: string): boolean {
  if (field === 'source') return true;
  if (field !== 'arguments' || node.type !== 'CallExpression') return false;
  const object = child(node.callee as Tree, 'object');
  return isRequireCall(node) || isNamed(object, 'jest') || isNamed(object, 'require');
}

/** A specifier with a path in it may lose the extension of a file that was renamed. */
function isSameModule(before: Tree, after: Tree): boolean {
  const { value } = before;
  return typeof value === 'string' && value.includes('/') && value.replace(/\.jsx?$/, '') === after.value;
}

/** The children that render: blank lines and comments between elements do not. */
function rendersSomething(node: Tree): boolean {
  if (node.type === 'JSXText') return !/^[ \t]*[\r\n][ \t\r\n]*$/.test(String(erase(node).raw));
  return child(node, 'expression')?.type !== 'JSXEmptyExpression';
}

const isBareField = (node: Tree): boolean => erase(node).type === 'PropertyDefinition' && !node.value;

/** A field that is kept without a value is set to `undefined`. */
const spellsOutUndefined = (before: Tree, value: Tree): boolean =>
  before.type === 'PropertyDefinition' && isNamed(erase(value), 'undefined');

class Comparer {
  constructor(private readonly comparison: Comparison) {}

  #plain(node: Tree): Tree {
    return this.comparison.isReformatted ? withoutFormatting(erase(node)) : erase(node);
  }

  /** The node of `before` at which the trees part, if they do. */
  difference(original: Tree, converted: Tree, isModuleName = false): Tree | undefined {
    // Two nodes in five, and there is nothing to them but the name.
    if (original.type === 'Identifier' && converted.type === 'Identifier')
      return original.name === converted.name ? undefined : original;
    const before = this.#plain(original);
    const after = this.#plain(converted);
    if (before.type !== after.type) return this.#loweredDifference(before, after);
    if (!hasSameValues(before, after))
      return isModuleName && isSameModule(before, after) ? undefined : before;
    const fields = CODE_FIELDS.get(before.type);
    if (!fields) return before;
    for (const field of fields) {
      const left = before[field] as Tree | Tree[] | null | undefined;
      const right = after[field] as Tree | Tree[] | null | undefined;
      let found: Tree | undefined;
      if (Array.isArray(left) || Array.isArray(right)) found = this.#listDifference(before, after, field);
      else if (left && right) found = this.difference(left, right, field === 'source');
      else if (left || (right && !spellsOutUndefined(before, right))) found = before;
      if (found) return found;
    }
    return undefined;
  }

  #kept(node: Tree, field: string, bareFieldsErased: boolean): Tree[] {
    const directives = field === 'body' ? children(node, 'directives') : [];
    const items = directives.length > 0 ? [...directives, ...children(node, field)] : children(node, field);
    if (items.length === 0) return items;
    if (field === 'children') {
      const rendering = items.filter(rendersSomething);
      return this.comparison.isReformatted ? renderedChildren(rendering) : rendering;
    }
    if (this.comparison.ignoresBareFields && node.type === 'ClassBody')
      return items.filter((item) => !isBareField(item) && !isErased(item, true));
    // Arrays may have holes.
    return items.filter((item: Tree | null) => item === null || !isErased(item, bareFieldsErased));
  }

  #listDifference(before: Tree, after: Tree, field: string): Tree | undefined {
    const { bareFieldsErased } = this.comparison;
    let left = this.#kept(before, field, bareFieldsErased.before);
    let right = this.#kept(after, field, bareFieldsErased.after);
    if (before.type === 'Program') [left, right] = evenedStatements(left, right);
    let index = 0;
    for (let at = 0; at < left.length; at++) {
      const item = left[at] as Tree | null;
      const flowEnum = item && enumOf(item);
      if (flowEnum) {
        // An enum from an earlier run has its methods on both sides.
        while (belongsToEnum(left[at + 1], flowEnum, false) && !enumOf(left[at + 1] as Tree)) at++;
        const first = index;
        while (belongsToEnum(right[index], flowEnum, index === first)) index++;
        if (!keepsEnumValues(flowEnum, right.slice(first, index))) return item;
        continue;
      }
      const other = right[index++];
      if (!item || !other) {
        if (item !== other) return item ?? before;
        continue;
      }
      const found = this.difference(item, other, index === 1 && namesModule(before, field));
      if (found) return found;
    }
    return index < right.length ? (left.at(-1) ?? before) : undefined;
  }

  /** A component, record or `match` has no one right lowering, but all the code written inside it must be there. */
  #loweredDifference(before: Tree, after: Tree): Tree | undefined {
    const parts = keptParts(before);
    if (!parts) return before;
    const candidates = descendants(after).flatMap((each) =>
      /^Class(Private)?Method$/.test(each.type) ? [each, erase(each).value as Tree] : [each],
    );
    let next = 0;
    return parts.find((part) => {
      for (let tried = 0; tried < candidates.length; tried++) {
        const candidate = candidates[next++ % candidates.length];
        if (candidate && !this.difference(part, candidate)) return false;
      }
      return true;
    });
  }
}

export function firstDifference(before: Tree, after: Tree, comparison: Comparison): Tree | undefined {
  return new Comparer(comparison).difference(before, after);
}
