import * as ts from '../compiler/typescript';
import { lookupAt, MISSING_PROPERTY } from '../inference/properties';
import { defineRepair } from '../repair';
import { assertType, plainType } from '../syntax/edits';

const MOCK_MEMBER =
  /^(mock|mock(Clear|Reset|Restore|Name|ReturnThis|(Implementation|(Return|Resolved|Rejected)Value)(Once)?)|getMock(Name|Implementation))$/;

export default defineRepair({
  name: 'jest-mocks',
  summary: 'A function that is used as a mock is asserted to be one',
  rank: 'assertion',
  isAboutMocks: true,
  codes: MISSING_PROPERTY,
  *propose({ node }, { checker }) {
    const { object, name = '' } = lookupAt(node) ?? {};
    if (object && MOCK_MEMBER.test(name) && checker.resolveName('jest', ts.SymbolFlags.Namespace, node))
      yield assertType(object, plainType('jest.Mock'));
  },
});
