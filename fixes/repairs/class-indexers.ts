import * as ts from '../compiler/typescript';
import { defineRepair } from '../repair';
import { isUnderFlowSuppression } from '../suppress/flow-comments';
import { insert } from '../syntax/edits';
import { isThis } from '../syntax/nodes';
import { linesOf, styleOf } from '../syntax/style';

const INCORRECTLY_IMPLEMENTS = 2420;

const implementedBy = ({ heritageClauses }: ts.ClassLikeDeclaration): readonly ts.Node[] =>
  heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ImplementsKeyword)?.types ?? [];

/** In `const items: ArrayLike<T> = this`, by which a Flow class reaches its own indexes. */
function typesGivenThis(node: ts.Node): readonly ts.Node[] {
  const { parent } = node;
  const isIt = ts.isVariableDeclaration(parent) && parent.initializer && isThis(parent.initializer);
  return isIt && parent.type && !isUnderFlowSuppression(node) ? [parent.type] : [];
}

export default defineRepair({
  name: 'class-indexers',
  summary: 'A class declares the indexer of an interface that it implements, which no Flow class can',
  rank: 'type',
  codes: [2322, INCORRECTLY_IMPLEMENTS],
  *propose({ node, code }, context) {
    const owner = ts.findAncestor(node, ts.isClassLikeDeclaration);
    const first = owner?.members[0];
    if (!owner || !first || owner.members.some(ts.isIndexSignatureDeclaration)) return;
    const interfaces = code === INCORRECTLY_IMPLEMENTS ? implementedBy(owner) : typesGivenThis(node);
    if (interfaces.length === 0) return;
    const file = owner.getSourceFile();
    const lines = linesOf(file);
    const startsLine = lines.skipBlanksBack(first.getStart()) === lines.lineStart(first.getStart());
    const gap = startsLine ? lines.newlineAt(owner.members.pos) + lines.indentAt(first.getStart()) : ' ';
    const end = startsLine ? styleOf(file).semicolon : ';';
    for (const type of context.typesOf(interfaces)) {
      // An indexer of strings would also have to admit every method.
      const element = type.getStringIndexType() ? undefined : type.getNumberIndexType();
      const signature = element && context.spell(first, '[index: number]: ', element);
      if (!signature) continue;
      const edits = [insert(owner.members.pos, gap + signature.text + end)];
      yield { subject: owner.name ?? owner, edits, imports: signature.imports, addsLines: true };
    }
  },
});
