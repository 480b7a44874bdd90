import * as ts from '../compiler/typescript';
import { mismatchesAt, wholeMismatchesAt } from '../inference/mismatch';
import { isAny, isFeatureless } from '../inference/types';
import { defineRepair } from '../repair';
import { plainType, replaceType } from '../syntax/edits';

export default defineRepair({
  name: 'callback-parameters',
  summary: 'A parameter of a function type that said nothing of its object lets each function say more',
  rank: 'any',
  loosens: true,
  codes: [2322, 2345],
  *propose({ node }, context) {
    const { checker } = context;
    const mismatches = [...context.once(wholeMismatchesAt, node), ...context.once(mismatchesAt, node)];
    for (const { actual, expected } of mismatches) {
      const [wanted, given] = [expected, actual].map(
        (type) => type.getNonNullableType().getCallSignatures()[0],
      );
      const declaration =
        wanted?.declaration && context.catalog.holds(wanted.declaration)
          ? wanted.declaration.resolve()
          : undefined;
      if (!given || !declaration || !ts.isFunctionTypeNode(declaration)) continue;
      for (const [index, { type }] of declaration.parameters.entries()) {
        if (!type || index >= given.parameters.length) continue;
        const offered = checker.getTypeFromTypeNode(type);
        const values = offered.getStringIndexType();
        const isVague =
          isFeatureless(checker, offered) ||
          (values && isAny(values) && offered.getProperties().length === 0);
        if (isVague && !context.fits(offered, given.getTypeParameterAtPosition(index)))
          yield replaceType(type, plainType('any'));
      }
    }
  },
});
