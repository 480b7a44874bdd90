import * as ts from '../compiler/typescript';
import { defineRepair } from '../repair';
import { insert } from '../syntax/edits';
import { isEmptyObject } from './empty-objects';

export default defineRepair({
  name: 'partial-defaults',
  summary: 'A parameter whose default is `{}` may lack its properties',
  rank: 'type',
  loosens: true,
  codes: [2322, 2739, 2740, 2741],
  *propose({ node }) {
    const parameter = [node, node.parent].find(ts.isParameterDeclaration);
    const { type, initializer } = parameter ?? {};
    if (type && initializer && isEmptyObject(initializer))
      yield { subject: type, edits: [insert(type.getStart(), 'Partial<'), insert(type.end, '>')] };
  },
});
