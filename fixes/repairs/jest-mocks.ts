import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { MISMATCH } from '../inference/mismatch';
import { lookupAt, MISSING_PROPERTY } from '../inference/properties';
import { argumentsOf, has } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { assertType, plainType } from '../syntax/edits';
import { identifiersOf } from '../syntax/nodes';

const STAND_IN = /^mock(Implementation|ReturnValue)(Once)?$/;
const MOCK_MEMBER =
  /^(mock|mock(Clear|Reset|Restore|Name|ReturnThis|(Implementation|(Return|Resolved|Rejected)Value)(Once)?)|getMock(Name|Implementation))$/;

/** A stand-in has what the test needs, and seldom all that the real function gives. */
function assertPartial(node: ts.Node, context: Context): Proposal | undefined {
  const call = ts.findAncestor(node.parent, ts.isCallExpression);
  const access = call?.expression;
  if (!access || !ts.isPropertyAccessExpression(access) || !STAND_IN.test(access.name.text)) return undefined;
  const spy = context.typeOf(access.expression);
  const [result] = spy.getSymbol()?.name === 'SpyInstance' ? argumentsOf(context.checker, spy) : [];
  if (!result || !has(result, ts.TypeFlags.Object)) return undefined;
  return assertType(access.expression, context.spell(node, 'jest.SpyInstance<Partial<', result, '>>'));
}

export default defineRepair({
  name: 'jest-mocks',
  summary:
    'A function that is used as a mock is asserted to be one, and a spy to give a part of the real result',
  rank: 'assertion',
  isAboutMocks: true,
  codes: [...MISSING_PROPERTY, ...MISMATCH],
  *propose({ node, code }, context) {
    const { checker } = context;
    if (MISMATCH.includes(code))
      return yield identifiersOf(node.getSourceFile()).has('jest') ? assertPartial(node, context) : undefined;
    const { object, name = '' } = lookupAt(node) ?? {};
    if (object && MOCK_MEMBER.test(name) && checker.resolveName('jest', ts.SymbolFlags.Namespace, node))
      yield assertType(object, plainType('jest.Mock'));
  },
});
