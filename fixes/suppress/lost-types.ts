// An error within a type makes the compiler read that type as `any`, and a suppression would hide that.
import * as ts from '../compiler/typescript';

/** A name that is not found, has the wrong type arguments or refers to itself, or a key that a type lacks. */
const YIELDS_ANY = [
  2304, 2305, 2307, 2313, 2314, 2315, 2339, 2456, 2502, 2503, 2506, 2526, 2537, 2538, 2552, 2614, 2694, 2702,
  2707, 2709, 2713, 2724, 2749,
];

/** The name of the declaration whose type an error makes `any`, or puts an `any` into. */
export function declarationLostTo(code: number, node: ts.Node): string | undefined {
  if (!YIELDS_ANY.includes(code)) return undefined;
  const { parent } = node;
  if (ts.isImportSpecifier(parent)) return parent.name.text;
  if (ts.isImportDeclaration(parent))
    return parent.importClause
      ?.getText()
      .replace(/^type\s+|[{}]/g, '')
      .trim()
      .replace(/\s+/g, ' ');
  const isOwnName = code === 2456 || code === 2502;
  const type = isOwnName
    ? node
    : ts.findAncestor(node, (each) => ts.isTypeNode(each) || ts.isStatement(each));
  if (!type || ts.isStatement(type)) return undefined;
  const holder = ts.findAncestor(
    type.parent,
    (each) => !ts.isTypeNode(each) && (ts.isStatement(each) || (each as ts.AnyNode).name !== undefined),
  );
  return (holder as ts.AnyNode | undefined)?.name?.getText().replace(/\s+/g, ' ');
}
