import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { MISMATCH } from '../inference/mismatch';
import { MISSING_PROPERTY } from '../inference/properties';
import { narrowestOf, typesExpectedOf } from '../inference/seeds';
import { braced } from '../inference/spell';
import { commonType, isAny, widen } from '../inference/types';
import { defineRepair, type Proposal, type TypeText } from '../repair';
import { insert } from '../syntax/edits';
import { isFunctionValue, valueOfAttribute } from '../syntax/nodes';

/** What the libraries give to every interpolation themselves. */
const PROVIDED = /^(theme|as|key|ref|children|css)$|-/;

const isStyled = (node: ts.Node | undefined): node is ts.TaggedTemplateExpression =>
  node !== undefined &&
  ts.isTaggedTemplateExpression(node) &&
  !node.typeArguments &&
  /^styled\s*[.(]/.test(node.tag.getText());

/** The template that an error is in, or that made the component which it is about. */
function templateAt(node: ts.Node, context: Context): ts.TaggedTemplateExpression | undefined {
  const around = ts.findAncestor(node, isStyled);
  if (around) return around;
  const tag = ts.isJsxAttribute(node.parent) ? node.parent.parent.parent : node.parent;
  if (!ts.isJsxOpeningLikeElement(tag) || !/^[A-Z]/.test(tag.tagName.getText())) return undefined;
  const { initializer }: Partial<ts.AnyNode> = context.declarationOf(tag.tagName) ?? {};
  return isStyled(initializer) ? initializer : undefined;
}

function propsParametersOf({ template }: ts.TaggedTemplateExpression): ts.ParameterDeclaration[] {
  const values = ts.isTemplateExpression(template) ? template.templateSpans : [];
  return values.flatMap(({ expression }) => (isFunctionValue(expression) && expression.parameters[0]) || []);
}

/** Each property that an interpolation reads, with the expressions that stand for it. */
function readsOf(parameter: ts.ParameterDeclaration, context: Context): [string, readonly ts.Expression[]][] {
  if (ts.isObjectBindingPattern(parameter.name))
    return parameter.name.elements
      .filter(({ dotDotDotToken }) => !dotDotDotToken)
      .map((element) => [(element.propertyName ?? element.name)?.getText() ?? '', context.usesOf(element)]);
  return context
    .usesOf(parameter)
    .flatMap(({ parent }) => (ts.isPropertyAccessExpression(parent) ? [[parent.name.text, [parent]]] : []));
}

/** The types that the code has for the props already: on an interpolation, or on a function that one calls. */
function declaredPropsOf(parameters: readonly ts.ParameterDeclaration[], context: Context): ts.Type[] {
  const types = parameters.flatMap((parameter) =>
    parameter.type ? context.typeOf(parameter.type) : typesExpectedOf(context.usesOf(parameter), context),
  );
  return [...new Set(types)].filter((type) => !isAny(type));
}

function typeProps(styled: ts.TaggedTemplateExpression, context: Context): Proposal | undefined {
  const { checker } = context;
  const parameters = propsParametersOf(styled);
  const declared = declaredPropsOf(parameters, context);
  const tags = (ts.isVariableDeclaration(styled.parent) ? context.usesOf(styled.parent) : [])
    .map(({ parent }) => parent)
    .filter(ts.isJsxOpeningLikeElement);
  const attributes = tags.flatMap(({ attributes: { properties } }) => properties.filter(ts.isJsxAttribute));
  const reads = parameters.filter(({ type }) => !type).flatMap((parameter) => readsOf(parameter, context));
  const [bare] = context.typeOf(styled).getCallSignatures();
  const known = [...declared, ...(bare ? [bare.getTypeParameterAtPosition(0)] : [])];
  const names = [...reads.map(([name]) => name), ...attributes.map(({ name }) => name.getText())].filter(
    (name) => !PROVIDED.test(name) && !known.some((type) => checker.getPropertyOfType(type, name)),
  );
  const members = [...new Set(names)].map((name) => {
    const given = attributes.filter((attribute) => attribute.name.getText() === name).map(valueOfAttribute);
    const uses = reads.flatMap(([read, expressions]) => (read === name ? expressions : []));
    const held = commonType(
      checker,
      given.map((value) => (value ? widen(checker, context.typeOf(value)) : checker.getBooleanType())),
    );
    const expected = narrowestOf(typesExpectedOf(uses, context), context);
    const key = `${name}${given.length < tags.length || tags.length === 0 ? '?' : ''}: `;
    const type =
      held && !(expected && context.fits(held, expected) && !context.spell(styled, held)) ? held : expected;
    return (
      context.spell(styled, key, type) ?? context.spell(styled, key, uses.length > 0 ? 'any' : 'unknown')
    );
  });
  const named = declared.map((type) => context.spell(styled, type));
  if ([...named, ...members].includes(undefined)) return undefined;
  const texts = (types: readonly (TypeText | undefined)[]): string[] => types.map((type) => type?.text ?? '');
  const parts = [...texts(named), ...(members.length > 0 ? [braced(texts(members), styled)] : [])];
  if (parts.length === 0) return undefined;
  return {
    subject: styled,
    edits: [insert(styled.tag.end, `<${parts.join(' & ')}>`)],
    imports: [...named, ...members].flatMap((type) => type?.imports ?? []),
  };
}

export default defineRepair({
  name: 'styled-props',
  summary: 'A styled component declares the props that it reads and is given',
  rank: 'type',
  codes: [...MISSING_PROPERTY, ...MISMATCH],
  propose({ node }, context) {
    const styled = node.getSourceFile().text.includes('styled') ? templateAt(node, context) : undefined;
    return styled ? [context.once(typeProps, styled)] : [];
  },
});
