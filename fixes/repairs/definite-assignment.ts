import * as ts from '../compiler/typescript';
import { defineRepair } from '../repair';
import { insert } from '../syntax/edits';

const UNASSIGNED_VARIABLE = 2454;
const UNASSIGNED_FIELD = 2564;

export default defineRepair({
  name: 'definite-assignment',
  summary:
    'A field or variable that is assigned where TypeScript does not look gets a `!` on its declaration',
  rank: 'assertion',
  codes: [UNASSIGNED_VARIABLE, UNASSIGNED_FIELD],
  *propose({ node, code }, context) {
    const subject = code === UNASSIGNED_FIELD ? node.parent : context.declarationOf(node);
    if (!subject || !(ts.isVariableDeclaration(subject) || ts.isPropertyDeclaration(subject))) return;
    if (subject.type && !subject.initializer) yield { subject, edits: [insert(subject.name.end, '!')] };
  },
});
