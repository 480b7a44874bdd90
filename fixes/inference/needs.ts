// The least that a function needs of a parameter, for when nothing tells what it is given.
import * as ts from '../compiler/typescript';
import type { TypeText } from '../repair';
import { callOf, hasBody, isInvocation, valueAssignedTo, withParentheses } from '../syntax/nodes';
import type { Context } from './context';
import { isTested } from './properties';
import { narrowestOf, typesExpectedOf } from './seeds';
import { namedUses } from './shapes';
import { parameterFor } from './sources';
import { braced } from './spell';
import { has, isAny } from './types';

const MAX_MEMBERS = 5;

const isTop = (type: ts.Type | undefined): boolean =>
  type !== undefined && has(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown);

/** Whether a value is only compared, tested or printed. */
export function isOnlyLookedAt({ parent }: ts.Expression): boolean {
  if (ts.isBinaryExpression(parent)) return /^[!=]==?$/.test(parent.operatorToken.getText());
  return ts.isTemplateSpan(parent) || ts.isPrefixUnaryExpression(parent) || ts.isIfStatement(parent);
}

/** The same, or handed to code that says that it takes anything, or that has no types. */
function takesAnything(value: ts.Expression, context: Context): boolean {
  const use = withParentheses(value);
  const { parent } = use;
  if (isOnlyLookedAt(use) || ts.isTypeOfExpression(parent)) return true;
  if (ts.isConditionalExpression(parent)) return parent.condition === use || takesAnything(parent, context);
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    if (/^(&&|\|\||\?\?)$/.test(operator)) return takesAnything(parent, context);
    if (operator === '=')
      return parent.right === use && isDeclaredTop(context.declarationOf(parent.left), context);
    const other = parent.left === use ? parent.right : parent.left;
    return operator === '+' && has(context.typeOf(other), ts.TypeFlags.StringLike);
  }
  if (ts.isArrayLiteralExpression(parent)) return takesAnything(parent, context);
  if (ts.isShorthandPropertyAssignment(parent) || ts.isPropertyAssignment(parent))
    return ts.isObjectLiteralExpression(parent.parent) && takesAnything(parent.parent, context);
  if (isInvocation(parent))
    return (
      !callOf(use) &&
      (isAny(context.typeOf(parent.expression)) || isDeclaredTop(parameterFor(use, context), context))
    );
  const fn =
    ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? ts.findAncestor(use, hasBody) : undefined;
  if (!fn) return false;
  return isTop(
    fn.type
      ? context.typeOf(fn.type)
      : ts.isExpression(fn)
        ? context.checker.getContextualType(fn)
        : undefined,
  );
}

function isDeclaredTop(declaration: ts.AnyNode | undefined, context: Context): boolean {
  return declaration?.type !== undefined && isTop(context.typeOf(declaration.type));
}

interface Member {
  name: string;
  uses: readonly ts.Expression[];
  hasDefault?: boolean;
}

function spellMember(
  { name, uses, hasDefault }: Member,
  place: ts.Node,
  context: Context,
): TypeText | undefined {
  if (uses.some((use) => callOf(use) ?? valueAssignedTo(use))) return undefined;
  const demanding = uses.filter((use) => !takesAnything(use, context));
  const isKnown = demanding.every((use) => typesExpectedOf([use], context).length > 0);
  const demanded = isKnown ? narrowestOf(typesExpectedOf(demanding, context), context) : undefined;
  const mark = hasDefault || uses.some(isTested) ? '?' : '';
  return context.spell(place, `${name}${mark}: `, demanding.length > 0 ? demanded : 'unknown');
}

function membersOf(parameter: ts.ParameterDeclaration, context: Context): Member[] {
  const { name } = parameter;
  if (ts.isObjectBindingPattern(name)) {
    const isFlat = name.elements.every(
      (each) => !each.dotDotDotToken && each.name && ts.isIdentifier(each.name),
    );
    return (isFlat ? name.elements : []).map((element) => ({
      name: (element.propertyName ?? element.name)?.getText() ?? '',
      uses: context.usesOf(element),
      hasDefault: element.initializer !== undefined,
    }));
  }
  const uses = context.usesOf(parameter);
  const accesses = namedUses(uses);
  // A value that is tested, or reached by `?.`, may be no object at all.
  const isObject = uses.every(
    (use) => !isTested(use) && (accesses.some((each) => each === use.parent) || takesAnything(use, context)),
  );
  return [...new Set((isObject ? accesses : []).map((access) => access.name.text))].map((key) => ({
    name: key,
    uses: accesses.filter((access) => access.name.text === key),
  }));
}

/** The name of a package's type says more than `unknown`, though it is `any` until that package has types. */
function nameDemandedOf(parameter: ts.ParameterDeclaration, context: Context): TypeText | undefined {
  const file = parameter.getSourceFile();
  const written = context
    .usesOf(parameter)
    .flatMap((use) => parameterFor(use, context, 'own')?.type ?? [])
    .filter(ts.isTypeReferenceNode)
    .find((type) => type.getSourceFile() === file && !type.typeArguments && isAny(context.typeOf(type)));
  return written && context.spell(parameter, written.getText());
}

/** `unknown`, or an object type with the properties that are read. */
export function typeNeededOf(parameter: ts.ParameterDeclaration, context: Context): TypeText | undefined {
  if (parameter.dotDotDotToken) return undefined;
  if (
    ts.isIdentifier(parameter.name) &&
    context.usesOf(parameter).every((use) => takesAnything(use, context))
  )
    return nameDemandedOf(parameter, context) ?? context.spell(parameter, 'unknown');
  const needed = membersOf(parameter, context);
  if (needed.length === 0 || needed.length > MAX_MEMBERS) return undefined;
  const members = needed.flatMap((member) => spellMember(member, parameter, context) ?? []);
  if (members.length < needed.length || members.some(({ text }) => /\bany\b/.test(text))) return undefined;
  const text = braced(
    members.map((member) => member.text),
    parameter,
  );
  return context.spell(parameter, { text, imports: members.flatMap(({ imports }) => imports) });
}
