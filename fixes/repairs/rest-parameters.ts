import * as ts from '../compiler/typescript';
import { defineRepair } from '../repair';
import { insert } from '../syntax/edits';

const REST_IS_NOT_ARRAY = 2370;

export default defineRepair({
  name: 'rest-parameters',
  summary: 'A rest parameter of a generic type keeps that type wherever it is an array',
  rank: 'type',
  codes: [REST_IS_NOT_ARRAY],
  *propose({ node }, { checker }) {
    const type = ts.findAncestor(node, ts.isParameterDeclaration)?.type;
    // Of any other type, `Extract` would leave `never`.
    if (!type || !(checker.getTypeFromTypeNode(type).flags & ts.TypeFlags.TypeVariable)) return;
    const edits = [insert(type.getStart(), 'Extract<'), insert(type.end, ', readonly unknown[]>')];
    yield { subject: type, edits };
  },
});
