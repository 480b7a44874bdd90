import * as ts from '../compiler/typescript';
import { quoted } from '../../core/style';
import type { Context } from '../inference/context';
import { declarationsAround } from '../inference/scopes';
import { braced } from '../inference/spell';
import { argumentsOf, membersOf, withoutNullish } from '../inference/types';
import { defineRepair, type TypeText } from '../repair';
import { assertType } from '../syntax/edits';
import { accessNamedBy, valueAssignedTo } from '../syntax/nodes';
import { styleOf } from '../syntax/style';

const READ_ONLY = 2540;

/** Before 19, React's types say that only React fills a ref. */
function mutableRef(ref: ts.Expression, context: Context): TypeText | undefined {
  const type = membersOf(context.typeOf(ref)).find((each) => each.getSymbol()?.name === 'RefObject');
  const [held] = type ? argumentsOf(context.checker, type) : [];
  const react = declarationsAround(ref, 'React').length > 0 ? 'React' : "import('react')";
  const present = held?.isUnionType() ? withoutNullish(held) : held;
  return context.spell(ref, `${react}.MutableRefObject<`, present, ' | null>');
}

/** A getter, or a property of the platform, may really be read-only. */
function writableProperty(access: ts.PropertyAccessExpression, context: Context): TypeText | undefined {
  const declaration = context.declarationOf(access);
  if (!declaration || !ts.isPropertySignatureDeclaration(declaration) || !context.isOwn(declaration))
    return undefined;
  const { expression: object, name } = access;
  const owner = context.spell(object, withoutNullish(context.typeOf(object)));
  const key = quoted(name.text, styleOf(object.getSourceFile()));
  const isNamed = owner && /^[\w$.]+(<.*>)?$/.test(owner.text);
  const type = isNamed
    ? { ...owner, text: `${owner.text}[${key}]` }
    : context.spell(object, context.typeOf(declaration));
  return (
    type && {
      ...type,
      text: braced([`${name.text}${declaration.postfixToken ? '?' : ''}: ${type.text}`], object),
    }
  );
}

export default defineRepair({
  name: 'written-properties',
  summary:
    'A ref or a read-only property that the code assigns is asserted to be writable, with the type that it has',
  rank: 'assertion',
  isEvident: true,
  codes: [READ_ONLY],
  *propose({ node }, context) {
    const access = accessNamedBy(node);
    if (!access || !valueAssignedTo(access)) return;
    const { expression: object, name } = access;
    if (name.text === 'current') yield assertType(object, mutableRef(object, context));
    yield assertType(object, writableProperty(access, context));
  },
});
