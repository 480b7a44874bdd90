import * as ts from '../compiler/typescript';
import { typeHandedOn } from '../inference/parameters';
import { defineRepair } from '../repair';
import { insert, replaceType } from '../syntax/edits';

const REST_IS_NOT_ARRAY = 2370;
const SPREAD_OF_ARRAY = 2556;

export default defineRepair({
  name: 'rest-parameters',
  summary: 'A rest parameter is an array where its type is generic, and a tuple where it is handed on whole',
  rank: 'type',
  codes: [REST_IS_NOT_ARRAY, SPREAD_OF_ARRAY],
  *propose({ node, code }, context) {
    const { checker } = context;
    if (code === SPREAD_OF_ARRAY) {
      const rest = ts.isSpreadElement(node) ? context.declarationOf(node.expression) : undefined;
      if (rest && ts.isParameterDeclaration(rest) && rest.dotDotDotToken && rest.type)
        yield replaceType(rest.type, typeHandedOn(rest, context));
      return;
    }
    const type = ts.findAncestor(node, ts.isParameterDeclaration)?.type;
    // Of any other type, `Extract` would leave `never`.
    if (!type || !(checker.getTypeFromTypeNode(type).flags & ts.TypeFlags.TypeVariable)) return;
    const edits = [insert(type.getStart(), 'Extract<'), insert(type.end, ', readonly unknown[]>')];
    yield { subject: type, edits };
  },
});
