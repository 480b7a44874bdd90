// The declaration that an error goes back to: the one place at which a change may remove it and its like.
import * as ts from '../compiler/typescript';
import type { CompilerError } from '../repair';
import { isAccess, isInvocation } from '../syntax/nodes';
import type { Context } from './context';
import { MISMATCH, wholeMismatchesAt } from './mismatch';
import { lookupAt, MISSING_PROPERTY } from './properties';
import { localDeclarationOf } from './scopes';

export interface Root {
  kind: string;
  /** Of the declaration, or of the package. */
  name: string;
  label: string;
  hint: string;
  declaration?: ts.Node;
}

const POSSIBLY_MISSING = [2531, 2532, 2533, 2721, 2722, 2723, 18047, 18048, 18049];
const INDEXED = [7015, 7053];
const UNTYPED_PARAMETER = [7006, 7019, 7031];

/** The name under which the project declares a type, or the variable that holds its literal. */
function nameOfType(type: ts.Type, { catalog }: Context): ts.Node | undefined {
  const present = type.getNonNullableType();
  const handle = [present.getAliasSymbol(), present.getSymbol()]
    .map((symbol) => symbol?.declarations[0])
    .find((each) => each && catalog.holds(each));
  const declaration = handle?.resolve();
  const { name }: Partial<ts.AnyNode> =
    (declaration && ts.isExpression(declaration) ? declaration.parent : declaration) ?? {};
  return name ?? (declaration?.parent as ts.AnyNode | undefined)?.name;
}

/** The package from which the function comes that a callback is given to. */
function packageCalling(node: ts.Node): string | undefined {
  let callee: ts.Node | undefined = ts.findAncestor(node, ts.isFunctionLike)?.parent;
  while (callee && (isInvocation(callee) || isAccess(callee))) callee = callee.expression;
  const statement = ts.findAncestor(callee && localDeclarationOf(callee), ts.isImportDeclaration);
  const specifier = (statement?.moduleSpecifier as ts.StringLiteral | undefined)?.text;
  return specifier?.startsWith('.') ? undefined : specifier;
}

function rootAt(
  kind: string,
  declaration: ts.Node | undefined,
  label: string,
  hint: string,
): Root | undefined {
  if (!declaration || !ts.isMemberName(declaration)) return undefined;
  const name = declaration.text;
  return { kind, name, declaration, label: label.replace('%', () => `\`${name}\``), hint };
}

export function rootOf({ code, node }: CompilerError, context: Context): Root | undefined {
  const declaring = (value: ts.Node | undefined): ts.Node | undefined =>
    value && nameOfType(context.typeOf(value), context);
  if (MISSING_PROPERTY.includes(code))
    return rootAt(
      'missing-member',
      declaring(lookupAt(node)?.object),
      '% lacks properties that the code uses',
      'Add them to it, or narrow its values before they are used.',
    );
  if (INDEXED.includes(code))
    return rootAt(
      'missing-index',
      declaring([node, node.parent].find(ts.isElementAccessExpression)?.expression),
      '% is indexed with keys that it does not declare',
      'Give it an index signature, or give the keys the type of its own.',
    );
  if (MISMATCH.includes(code)) {
    const spread = ts.isJsxOpeningLikeElement(node.parent)
      ? node.parent.attributes.properties.find(ts.isJsxSpreadAttribute)
      : undefined;
    if (spread && context.once(wholeMismatchesAt, node).length === 0)
      return rootAt(
        'spread',
        declaring(spread.expression),
        '% does not fit the tags that it is spread into',
        'Narrow its properties to what those tags take.',
      );
    const expected = context.once(wholeMismatchesAt, node)[0]?.expected;
    return rootAt(
      'mismatch',
      expected && nameOfType(expected, context),
      'Values do not fit %',
      'Widen it to what it is given, or narrow those values.',
    );
  }
  if (POSSIBLY_MISSING.includes(code) && (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))) {
    const [declaration]: (ts.AnyNode | undefined)[] =
      context.ownDeclarationsOf([ts.isIdentifier(node) ? node : node.name])[0] ?? [];
    return rootAt(
      'may-be-missing',
      declaration?.name,
      '% may be missing where it is used',
      'Take `null` and `undefined` out of its type, or test for them.',
    );
  }
  const name = UNTYPED_PARAMETER.includes(code) ? packageCalling(node) : undefined;
  return name === undefined
    ? undefined
    : {
        kind: 'untyped-callback',
        name,
        label: `\`${name}\` has no types for its callbacks`,
        hint: 'Install its types, and take the annotations out.',
      };
}
