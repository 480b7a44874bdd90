import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { defineRepair } from '../repair';
import { insert } from '../syntax/edits';

const NOT_A_CLASS = 2359;

/** The annotation from which a value has its type, through constants. */
function annotationOf(value: ts.Node, context: Context): ts.Node | undefined {
  const { type, initializer }: Partial<ts.AnyNode> = context.declarationOf(value) ?? {};
  return (
    type ?? (initializer && initializer.end <= value.pos ? annotationOf(initializer, context) : undefined)
  );
}

export default defineRepair({
  name: 'constructor-types',
  summary: 'What stands right of `instanceof`, and is declared as an instance, is declared as the class',
  rank: 'type',
  loosens: true,
  codes: [NOT_A_CLASS],
  *propose({ node }, context) {
    const type = annotationOf(node, context);
    if (!type || !ts.isTypeReferenceNode(type) || type.typeArguments) return;
    if (context.checker.resolveName(type.getText(), ts.SymbolFlags.Value, type))
      yield { subject: type, edits: [insert(type.getStart(), 'typeof ')] };
  },
});
