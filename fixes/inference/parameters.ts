// What a parameter is given and what is asked of it.
import * as ts from '../compiler/typescript';
import type { TypeText } from '../repair';
import { callOf, functionOf, hasBody, isFunctionValue } from '../syntax/nodes';
import { holderOf, type Context } from './context';
import { narrowestOf, typesExpectedOf, valuesAssignedTo } from './seeds';
import { isAny, isInformative, membersOf, unionOf, widen, withoutNullish, type Inferred } from './types';

/** The expressions that stand for a function: itself, and its name wherever that is used. */
export function referencesTo(fn: ts.SignatureDeclaration, context: Context): ts.Expression[] {
  const named = context.usesOf(holderOf(fn));
  const bound = named.flatMap((use) => {
    const call =
      ts.isPropertyAccessExpression(use.parent) && use.parent.name.text === 'bind'
        ? callOf(use.parent)
        : undefined;
    return call?.arguments?.length === 1 ? call : [];
  });
  return [
    ...(isFunctionValue(fn) ? [ts.isParenthesizedExpression(fn.parent) ? fn.parent : fn] : []),
    ...named,
    ...bound,
  ];
}

/** The members of base classes and interfaces that a member overrides. */
export function overriddenBy(member: ts.NamedDeclaration, context: Context): ts.Symbol[] {
  const { parent, name } = member;
  if (!ts.isClassLikeDeclaration(parent) || !name) return [];
  const bases = parent.heritageClauses?.flatMap(({ types }) => types.map(context.typeOf)) ?? [];
  return bases.flatMap((base) => base.getProperty(name.getText()) ?? []);
}

const indexOf = (parameter: ts.ParameterDeclaration): number =>
  functionOf(parameter)
    .parameters.filter(({ name }) => name.getText() !== 'this')
    .indexOf(parameter);

/** What the signatures that the function must fit say of the parameter. */
export function declaredTypesOf(parameter: ts.ParameterDeclaration, context: Context): ts.Type[] {
  const { checker } = context;
  const fn = functionOf(parameter);
  const slots = [
    ...overriddenBy(holderOf(fn), context).map((symbol) => checker.getTypeOfSymbol(symbol)),
    ...typesExpectedOf(referencesTo(fn, context), context),
  ];
  return slots
    .flatMap(membersOf)
    .flatMap((type) => type.getCallSignatures().slice(0, 1))
    .filter((signature) => signature.declaration?.resolve() !== fn)
    .map((signature) => signature.getTypeParameterAtPosition(indexOf(parameter)));
}

/** The arguments given for it, one list for each call. */
export function argumentsFor(
  parameter: ts.ParameterDeclaration,
  context: Context,
): (readonly ts.Expression[])[] {
  const index = indexOf(parameter);
  return referencesTo(functionOf(parameter), context).flatMap((use) => {
    const isCalled = ts.isPropertyAccessExpression(use.parent) && use.parent.name.text === 'call';
    const given = isCalled ? callOf(use.parent)?.arguments?.slice(1) : callOf(use)?.arguments;
    if (!given || given.slice(0, index).some(ts.isSpreadElement)) return [];
    return [given.slice(index, parameter.dotDotDotToken ? undefined : index + 1)];
  });
}

/** The types of the values given for it. One that is itself an untyped parameter stands for those given for that. */
export function typesGivenFor(parameter: ts.ParameterDeclaration, context: Context): ts.Type[] {
  const followed = new Set([parameter]);
  const types: ts.Type[] = [];
  for (const current of followed) {
    const assigned = valuesAssignedTo(context.usesOf(current));
    const values = [
      ...argumentsFor(current, context).flat(),
      ...assigned,
      ...(current.initializer ? [current.initializer] : []),
    ];
    context.typesOf(values);
    for (const value of values) {
      const type = context.typeOf(value);
      const source = isAny(type) && ts.isIdentifier(value) ? context.declarationOf(value) : undefined;
      if (source && ts.isParameterDeclaration(source) && !source.type && !source.dotDotDotToken)
        followed.add(source);
      else types.push(type);
    }
  }
  return [...types, ...attributesFor(parameter, context)].map((type) => widen(context.checker, type));
}

/** They stand beside their implementation. */
export function overloadsOf(fn: ts.SignatureDeclaration): ts.SignatureDeclaration[] {
  const { name }: ts.AnyNode = fn;
  const overloads: ts.SignatureDeclaration[] = [];
  if (!name) return overloads;
  fn.parent.forEachChild((sibling) => {
    const isBare = sibling.kind === fn.kind && !hasBody(sibling);
    if (isBare && (sibling as ts.AnyNode).name?.getText() === name.getText())
      overloads.push(sibling as ts.SignatureDeclaration);
  });
  return overloads;
}

/** The union of what the overloads above an implementation say of its parameter. */
export function overloadedTypeOf(parameter: ts.ParameterDeclaration, context: Context): Inferred | undefined {
  const types = overloadsOf(functionOf(parameter))
    .flatMap(({ parameters }) => parameters[indexOf(parameter)] ?? [])
    .filter((each) => !each.dotDotDotToken)
    .map(context.typeOf);
  return types.length > 0 && !types.some(isAny) ? unionOf(context.checker, types) : undefined;
}

/** The props with which a component is rendered. */
function attributesFor(parameter: ts.ParameterDeclaration, context: Context): ts.Type[] {
  const tags = referencesTo(functionOf(parameter), context).flatMap(({ parent }) =>
    ts.isJsxOpeningLikeElement(parent) ? parent : [],
  );
  return indexOf(parameter) === 0 ? tags.map(({ attributes }) => context.typeOf(attributes)) : [];
}

const ARITHMETIC = /^([-*/%&|^]|\*\*|<<|>>>?)=?$/;

function typeImpliedBy(use: ts.Expression, context: Context): ts.Type | undefined {
  const { checker } = context;
  const { parent } = use;
  if (ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.MinusToken)
    return checker.getNumberType();
  if (!ts.isBinaryExpression(parent)) return undefined;
  const operator = parent.operatorToken.getText();
  if (ARITHMETIC.test(operator)) return checker.getNumberType();
  const other = context.typeOf(parent.left === use ? parent.right : parent.left);
  return /^[<>]=?$/.test(operator) && isInformative(checker, other) ? widen(checker, other) : undefined;
}

/** What the function's body asks of a variable. */
export function typeDemandedOf(variable: ts.NamedDeclaration, context: Context): Inferred | undefined {
  const uses = context.usesOf(variable);
  const implied = uses.flatMap((use) => typeImpliedBy(use, context) ?? []);
  return narrowestOf([...typesExpectedOf(uses, context), ...implied], context);
}

/** `(...args) => f(...args)` takes what `f` takes. */
export function typeHandedOn(rest: ts.ParameterDeclaration, context: Context): TypeText | undefined {
  const call = context
    .usesOf(rest)
    .flatMap(({ parent }) => (ts.isSpreadElement(parent) ? parent.parent : []))
    .filter(ts.isCallExpression)
    .find((each) => each.arguments.length === 1);
  if (!call) return undefined;
  const declared = context.typeOf(call.expression);
  const callee = withoutNullish(declared);
  const [only, another] = callee.getCallSignatures();
  if (!only || another || only.hasRestParameter) return undefined;
  const name = call.expression.getText();
  const isNamed = callee === declared && !callee.getAliasSymbol() && /^[\w$.]+$/.test(name);
  return context.spell(rest, 'Parameters<', isNamed ? `typeof ${name}` : callee, '>');
}
