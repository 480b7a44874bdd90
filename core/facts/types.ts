// What a type is made of, looking through aliases in any module. Flow and its conversion give the same answers.
import type { Node } from '../ast';
import {
  annotationOf,
  is,
  isReadOnly,
  membersOf,
  nameOf,
  typeArgumentsOf,
  unionMembers,
  withoutCasts,
} from '../nodes';
import type { Facts, Located } from './facts';

const MAX_DEPTH = 30;

/** The declaration that a named type refers to. */
export function declarationOf(facts: Facts, { source, node }: Located): Located | undefined {
  if (!is(node, 'GenericTypeAnnotation', 'InterfaceExtends')) return undefined;
  const target = facts.resolve({ source, node: node.id });
  return target?.kind === 'declaration'
    ? { source: target.source, node: target.binding.declaration }
    : undefined;
}

/** The type itself, or what the aliases that it names stand for. */
export function withoutAliases(facts: Facts, type: Located, depth = 0): Located {
  const declared = depth < MAX_DEPTH ? declarationOf(facts, type) : undefined;
  return declared && is(declared.node, 'TypeAlias', 'DeclareTypeAlias')
    ? withoutAliases(facts, { source: declared.source, node: declared.node.right }, depth + 1)
    : type;
}

export interface Shape {
  /** The named keys; for a union, those of any member. Undefined when they cannot all be known. */
  keys: ReadonlySet<string> | undefined;
  isUnion: boolean;
  /** Whether any key is known to be read-only. */
  isReadOnly?: boolean;
  /** The keys that are known to be optional. */
  optional?: ReadonlySet<string>;
  /** Whether it has an indexer, or is a type parameter and so may have one, or be a union. */
  isOpen?: boolean;
}

const UNKNOWN: Shape = { keys: undefined, isUnion: false };
const NO_KEYS: Shape = { keys: new Set(), isUnion: false };
const HELPERS = new Set(['DistributiveOmit', 'Writable', 'Overlaid']);
const WITHOUT_KEYS = new Set(['Omit', 'DistributiveOmit', '$Rest']);

export const isRequired = ({ keys, optional }: Shape, key: string): boolean =>
  keys?.has(key) === true && !optional?.has(key);

function combine(shapes: Shape[], isUnion = false): Shape {
  const areKnown = shapes.every(({ keys }) => keys);
  return {
    keys: areKnown ? new Set(shapes.flatMap(({ keys }) => [...(keys ?? [])])) : undefined,
    isUnion: isUnion || shapes.some((shape) => shape.isUnion),
    isReadOnly: shapes.some((shape) => shape.isReadOnly),
    optional: new Set(
      shapes
        .flatMap(({ optional }) => [...(optional ?? [])])
        .filter((key) => !shapes.some((shape) => isRequired(shape, key))),
    ),
    isOpen: shapes.some((shape) => shape.isOpen),
  };
}

const oneKey = (key: Node): Shape => ({ keys: new Set([nameOf(key) ?? '']), isUnion: false });

const shapes = new WeakMap<Node, Shape>();

/** The keys of an object type. */
export function shapeOf(facts: Facts, type: Located): Shape {
  const known = shapes.get(type.node);
  if (known) return known;
  // A type that contains itself finds this entry.
  shapes.set(type.node, UNKNOWN);
  const shape = readShape(facts, type);
  shapes.set(type.node, shape);
  return shape;
}

function readShape(facts: Facts, { source, node }: Located): Shape {
  const of = (inner: Node): Shape => shapeOf(facts, { source, node: inner });
  switch (node.type) {
    case 'ObjectTypeAnnotation':
      return combine(membersOf(node).map(of));
    case 'ObjectTypeProperty': {
      const shape = oneKey(node.key);
      return {
        ...shape,
        isReadOnly: isReadOnly(node.variance),
        optional: node.optional ? shape.keys : undefined,
      };
    }
    case 'TypeParameter':
      return { ...UNKNOWN, isOpen: true };
    case 'ObjectTypeSpreadProperty':
      return { ...of(node.argument), isReadOnly: false };
    case 'ObjectTypeIndexer':
      return keyKindOf(facts, { source, node: node.key }) === 'listed'
        ? NO_KEYS
        : { ...NO_KEYS, isOpen: true };
    case 'ObjectTypeCallProperty':
    case 'ObjectTypeInternalSlot':
    case 'NullLiteralTypeAnnotation':
    case 'VoidTypeAnnotation':
    case 'UndefinedTypeAnnotation':
      return NO_KEYS;
    case 'ObjectTypeMappedTypeProperty':
      // An indexer with literal keys is converted to an optional mapped type.
      return node.keyTparam.name === 'key' || node.optional === 'Optional' ? NO_KEYS : UNKNOWN;
    case 'UnionTypeAnnotation':
      return combine(node.types.map(of), true);
    case 'NullableTypeAnnotation':
      return combine([of(node.typeAnnotation)], true);
    case 'IntersectionTypeAnnotation':
      return combine(node.types.map(of));
    case 'InterfaceTypeAnnotation':
    case 'InterfaceDeclaration':
    case 'DeclareInterface':
      return combine([...node.extends, node.body].map(of));
    case 'TypeAlias':
    case 'DeclareTypeAlias':
      return of(node.right);
    case 'TypeofTypeAnnotation':
      return shapeOfValue(facts, { source, node: node.argument });
    case 'GenericTypeAnnotation':
    case 'InterfaceExtends':
      return shapeOfNamed(facts, source, node);
    default:
      return UNKNOWN;
  }
}

function shapeOfValue(facts: Facts, name: Located): Shape {
  const target = facts.resolve(name, 'value');
  if (target?.kind !== 'declaration' || !is(target.binding.declaration, 'VariableDeclarator')) return UNKNOWN;
  const { id, init } = target.binding.declaration;
  if (id !== target.binding.id) return UNKNOWN;
  const annotation = annotationOf(id);
  if (annotation) return shapeOf(facts, { source: target.source, node: annotation });
  const value = init && withoutCasts(init);
  if (!is(value, 'ObjectExpression')) return UNKNOWN;
  return combine(
    value.properties.map((each) => (is(each, 'Property') && !each.computed ? oneKey(each.key) : UNKNOWN)),
  );
}

function shapeOfNamed(
  facts: Facts,
  source: Located['source'],
  node: Node<'GenericTypeAnnotation' | 'InterfaceExtends'>,
): Shape {
  const spelling = nameOf(node.id);
  const name = HELPERS.has(spelling ?? '') ? spelling : facts.globalName({ source, node: node.id });
  if (name === undefined) {
    const declared = declarationOf(facts, { source, node });
    return declared ? shapeOf(facts, declared) : UNKNOWN;
  }
  if (name === 'object' || (name === 'Record' && is(typeArgumentsOf(node)[0], 'StringTypeAnnotation')))
    return NO_KEYS;
  const [first, second] = typeArgumentsOf(node);
  if (!first) return UNKNOWN;
  const shape = shapeOf(facts, { source, node: first });
  if (name === 'Writable' || /^\$?Readonly$/i.test(name))
    return { ...shape, isReadOnly: name !== 'Writable' };
  if (name === 'Overlaid' || name === '$Exact' || name === '$Diff') return shape;
  if (name === 'Required') return { ...shape, optional: undefined };
  if (/^\$?(Partial|Shape)$/.test(name)) return { ...shape, optional: shape.keys };
  if (!second || !(WITHOUT_KEYS.has(name) || name === 'Pick')) return UNKNOWN;
  const listed =
    name === '$Rest'
      ? shapeOf(facts, { source, node: second }).keys
      : literalKeys(facts, { source, node: second });
  if (name === 'Pick') return { ...shape, keys: listed, isUnion: false };
  const keys = listed && shape.keys && new Set([...shape.keys].filter((key) => !listed.has(key)));
  return {
    ...shape,
    keys,
    optional: new Set([...(shape.optional ?? [])].filter((key) => !listed?.has(key))),
  };
}

/** The strings of a union of literals, or of `keyof` an object type. */
function literalKeys(facts: Facts, type: Located): ReadonlySet<string> | undefined {
  const { source, node } = withoutAliases(facts, type);
  const members = unionMembers(node).map((member): Shape => {
    if (is(member, 'StringLiteralTypeAnnotation')) return { keys: new Set([member.value]), isUnion: false };
    if (is(member, 'KeyofTypeAnnotation')) return shapeOf(facts, { source, node: member.argument });
    const isKeys = is(member, 'GenericTypeAnnotation') && nameOf(member.id) === '$Keys';
    const object = isKeys ? typeArgumentsOf(member)[0] : undefined;
    return object ? shapeOf(facts, { source, node: object }) : UNKNOWN;
  });
  return combine(members).keys;
}

/**
 * What TypeScript can do with a key type: `open` ones fit an index signature, `listed` ones (literals, enums,
 * generics, anything unknown) need a mapped type, and the rest cannot be keys at all.
 */
export type KeyKind = 'open' | 'listed' | 'any' | 'invalid';

const NEVER_KEYS =
  /^(Object|Function|Array|Tuple|Boolean|BooleanLiteral|NullLiteral|Void|Undefined|Nullable)TypeAnnotation$/;

export function keyKindOf(facts: Facts, type: Located, depth = 0): KeyKind {
  const { source, node } = withoutAliases(facts, type);
  if (depth > MAX_DEPTH) return 'listed';
  const kindOf = (inner: Located): KeyKind => keyKindOf(facts, inner, depth + 1);
  if (is(node, 'StringTypeAnnotation', 'NumberTypeAnnotation', 'SymbolTypeAnnotation')) return 'open';
  if (is(node, 'AnyTypeAnnotation', 'MixedTypeAnnotation', 'UnknownTypeAnnotation', 'ExistsTypeAnnotation'))
    return 'any';
  if (NEVER_KEYS.test(node.type)) return 'invalid';
  if (is(node, 'UnionTypeAnnotation')) {
    const kinds = node.types.map((member) => kindOf({ source, node: member }));
    return (['invalid', 'any', 'listed'] as const).find((kind) => kinds.includes(kind)) ?? 'open';
  }
  // An opaque type is converted to its underlying type and a brand.
  if (is(node, 'IntersectionTypeAnnotation') && node.types[0]) return kindOf({ source, node: node.types[0] });
  if (is(node, 'GenericTypeAnnotation')) {
    const name = facts.globalName({ source, node: node.id });
    if (name === 'PropertyKey') return 'open';
    const [filtered] = typeArgumentsOf(node);
    if (name === 'Exclude' && filtered) return kindOf({ source, node: filtered });
    if (name && /^(Object|Function|\$Flow\w+)$/.test(name)) return 'any';
  }
  const declared = declarationOf(facts, { source, node });
  if (declared && is(declared.node, 'OpaqueType', 'DeclareOpaqueType')) {
    const underlying = declared.node.impltype ?? declared.node.supertype ?? declared.node.upperBound;
    return underlying ? kindOf({ source: declared.source, node: underlying }) : 'invalid';
  }
  return is(declared?.node, 'ClassDeclaration', 'DeclareClass', 'InterfaceDeclaration')
    ? 'invalid'
    : 'listed';
}
