import * as ts from '../compiler/typescript';
import { defineRepair } from '../repair';
import { insert } from '../syntax/edits';
import { linesOf, styleOf } from '../syntax/style';

const INCORRECTLY_IMPLEMENTS = 2420;

export default defineRepair({
  name: 'class-indexers',
  summary: 'A class declares the indexer of an interface that it implements, which no Flow class can',
  rank: 'type',
  codes: [INCORRECTLY_IMPLEMENTS],
  *propose({ node }, context) {
    const owner = ts.findAncestor(node, ts.isClassLikeDeclaration);
    const clause = owner?.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ImplementsKeyword);
    const first = owner?.members[0];
    if (!owner || !clause || !first || owner.members.some(ts.isIndexSignatureDeclaration)) return;
    const file = owner.getSourceFile();
    const lines = linesOf(file);
    const startsLine = lines.skipBlanksBack(first.getStart()) === lines.lineStart(first.getStart());
    const gap = startsLine ? lines.newlineAt(owner.members.pos) + lines.indentAt(first.getStart()) : ' ';
    const end = startsLine ? styleOf(file).semicolon : ';';
    for (const type of context.typesOf(clause.types)) {
      // An indexer of strings would also have to admit every method.
      const element = type.getStringIndexType() ? undefined : type.getNumberIndexType();
      const signature = element && context.spell(first, '[index: number]: ', element);
      if (!signature) continue;
      const edits = [insert(owner.members.pos, gap + signature.text + end)];
      yield { subject: owner.name ?? owner, edits, imports: signature.imports, addsLines: true };
    }
  },
});
