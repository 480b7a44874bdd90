import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { mixinMethodAt, mixinOf } from '../inference/mixins';
import { isTested, MISSING_PROPERTY, needsType } from '../inference/properties';
import { braced, type Part } from '../inference/spell';
import { has, isFeatureless } from '../inference/types';
import { defineRepair } from '../repair';
import { assertType } from '../syntax/edits';
import { accessNamedBy, callOf, identifiersOf, isAccess } from '../syntax/nodes';
import { elementAccessAt, INDEXED, isOneKey } from './string-index';

const TYPE_OF: Readonly<Record<string, string>> = {
  string: 'string',
  number: 'number',
  boolean: 'boolean',
  bigint: 'bigint',
  symbol: 'symbol',
  function: '(...args: unknown[]) => unknown',
};

const keyOf = (access: ts.AccessExpression): ts.Node =>
  ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;

/** The earlier tests of the same property in the same function, by which Flow learns that it exists. */
export function probesOf(access: ts.AccessExpression): ts.AccessExpression[] {
  const scope = ts.findAncestor(access, ts.isFunctionLike) ?? access.getSourceFile();
  const textOf = (node: ts.Node): string => node.getText().replace(/\((\w+) as [^()]*\)|\?(?=\.)/g, '$1');
  return (identifiersOf(access.getSourceFile()).get(keyOf(access).getText()) ?? [])
    .flatMap((name) => (isAccess(name.parent) && keyOf(name.parent) === name ? name.parent : []))
    .filter(
      (other) =>
        scope.pos <= other.pos &&
        other.pos <= access.pos &&
        textOf(other) === textOf(access) &&
        isTested(other),
    );
}

/** What a test such as `typeof a.b === 'string'` asks for. */
function typeTestedBy({ parent }: ts.Node): string | undefined {
  if (ts.isCallExpression(parent) && parent.expression.getText() === 'Array.isArray') return 'unknown[]';
  const comparison = parent.parent;
  if (!ts.isTypeOfExpression(parent) || !ts.isBinaryExpression(comparison)) return undefined;
  const name = [comparison.left, comparison.right].find(ts.isStringLiteral)?.text ?? '';
  return Object.hasOwn(TYPE_OF, name) ? TYPE_OF[name] : undefined;
}

function* typesOf(access: ts.AccessExpression, context: Context): Generator<Part[]> {
  const { parent } = access;
  if (isAccess(parent) && parent.expression === access && parent.questionDotToken) {
    if (!needsType(parent)) yield ['?: ', context.spellRecord(access, 'string', 'unknown')];
    return;
  }
  if (isTested(access) && !callOf(access)) return yield ['?: unknown'];
  const probes = probesOf(access);
  const tested = probes.map(typeTestedBy).findLast(Boolean);
  if (tested) yield [`: ${tested}`];
  if (probes.length === 0 || !isFeatureless(context.checker, context.typeOf(access.expression))) return;
  if (!callOf(access)) yield [': unknown'];
}

/** `a[KEY]`, where the constant stands for one key. */
function keyedAccessAt(node: ts.Node, context: Context): ts.ElementAccessExpression | undefined {
  const access = elementAccessAt(node);
  return access && ts.isIdentifier(access.argumentExpression) && isOneKey(access.argumentExpression, context)
    ? access
    : undefined;
}

export default defineRepair({
  name: 'probed-properties',
  summary:
    'An object is asserted to have the property that the code tests for, with the type that the test shows',
  rank: 'assertion',
  isEvident: true,
  codes: [...MISSING_PROPERTY, INDEXED],
  *propose({ node, code }, context) {
    const access = code === INDEXED ? keyedAccessAt(node, context) : accessNamedBy(node);
    const method = mixinMethodAt(node);
    // A mixin gets one type for all its uses of `this`.
    if (!access || (method && mixinOf(method))) return;
    const object = access.expression;
    const type = context.typeOf(object).getNonNullableType();
    if (has(type, ts.TypeFlags.Never)) return;
    const key = keyOf(access).getText();
    for (const parts of typesOf(access, context)) {
      const member = context.spell(object, code === INDEXED ? `[${key}]` : key, ...parts);
      if (!member) continue;
      const shape = braced([member.text], object);
      yield assertType(object, { ...member, text: shape });
      if (ts.isIdentifier(object))
        yield assertType(object, { ...member, text: `typeof ${object.text} & ${shape}` });
    }
  },
});
