import * as ts from '../compiler/typescript';
import { membersOf } from '../inference/types';
import { defineRepair } from '../repair';
import { insert } from '../syntax/edits';
import { isAccess, withoutParentheses } from '../syntax/nodes';
import { styleOf } from '../syntax/style';

export default defineRepair({
  name: 'writable-variables',
  summary: 'A local object of a read-only type, which the code goes on to fill, is writable under that name',
  rank: 'type',
  loosens: true,
  codes: [2540, 2542, 2704],
  *propose({ node }, context) {
    const access = [node, node.parent].find(isAccess);
    const variable =
      access && ts.isIdentifier(access.expression) ? context.declarationOf(access.expression) : undefined;
    if (!variable || !ts.isVariableDeclaration(variable)) return;
    const value = variable.initializer && withoutParentheses(variable.initializer);
    const written = variable.type ?? (value && ts.isAsExpression(value) ? value.type : undefined);
    // What comes from a call may be shared with code that counts on it not to change.
    if (!written || (value && ts.isCallExpression(value))) return;
    const type = ts.isUnionTypeNode(written) ? written.types[0] : written;
    if (!type || !ts.isTypeReferenceNode(type) || ts.isConstTypeReference(type) || type.getText().length > 50)
      return;
    // A mapped type has no signatures. Beside the type itself it still makes each property writable.
    const isCallable = (each: ts.Type): boolean =>
      each.getCallSignatures().length + each.getConstructSignatures().length > 0;
    const kept = membersOf(context.typeOf(type)).some(isCallable) ? `${type.getText()} & ` : '';
    const { braceSpace } = styleOf(type.getSourceFile());
    const edits = [
      insert(type.getStart(), `${kept}{${braceSpace}-readonly [Key in keyof `),
      insert(type.end, `]: ${type.getText()}[Key]${braceSpace}}`),
    ];
    yield { subject: type, edits };
  },
});
