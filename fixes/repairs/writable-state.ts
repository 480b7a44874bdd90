import * as ts from '../compiler/typescript';
import { defineRepair } from '../repair';
import { plainType } from '../syntax/edits';
import { isAccess, isThis } from '../syntax/nodes';
import { declareField } from './class-fields';

const WRITE_TO_READ_ONLY = [2540, 2542, 2704];

export default defineRepair({
  name: 'writable-state',
  summary: "A class component that writes to `this.state` declares it without React's `Readonly`",
  rank: 'type',
  codes: WRITE_TO_READ_ONLY,
  *propose({ node }, context) {
    const state = [node, node.parent].find(isAccess)?.expression;
    if (!state || !ts.isPropertyAccessExpression(state)) return;
    if (state.name.text !== 'state' || !isThis(state.expression)) return;
    const field = context.declarationOf(state);
    const owner = ts.findAncestor(state, ts.isClassLikeDeclaration);
    const parent = owner?.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    const type = (parent?.types[0] as ts.AnyNode | undefined)?.typeArguments?.[1];
    if (!owner || !type || !field || context.isOwn(field) || type.getText().includes('\n')) return;
    yield declareField(
      { owner, name: 'state', isStatic: false, uses: [] },
      plainType(type.getText()),
      context,
    );
  },
});
