// What the installed types lack and the running code has. Each is declared once, in place of an error at every use.
import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { declarationsAround } from '../inference/scopes';
import { firstDeclarationOf } from '../inference/symbols';
import { isNullish, membersOf, resolveAlias } from '../inference/types';
import { accessNamedBy, calleeNameOf, identifiersOf } from '../syntax/nodes';
import type { Amendment, Rule, Symptom } from './amendment';
import { typeParameters } from './declare-module';
import { platformCall } from './platform-calls';
import { placeOf } from './unresolved';

/** A script can add to a module only from within a module of its own. */
const inModule = (specifier: string): string[] => ["declare module 'flowshift-env'", `module '${specifier}'`];

/** It may name a property, and no variable. */
const isReserved = (name: ts.Node): boolean =>
  (ts.stringToToken(name.getText()) ?? Infinity) <= ts.SyntaxKind.LastReservedWord;

const globalProperty: Rule = ({ node, message }, { checker }) => {
  const name = accessNamedBy(node)?.name.text;
  if (isReserved(node)) return undefined;
  if (
    !name ||
    !/type '(Window & )?typeof globalThis'/.test(message) ||
    checker.resolveName(name, ts.SymbolFlags.Value)
  )
    return undefined;
  return {
    subject: `The global object has no \`${name}\` in its types`,
    within: [],
    declaration: `declare var ${name}: any;`,
  };
};

/** As when a test puts a stub in the place of `requestAnimationFrame`, with controls of its own. */
const globalFunctionProperty: Rule = ({ node }, { checker }) => {
  const owner = accessNamedBy(node)?.expression;
  const name = node.getText();
  if (!owner || !ts.isIdentifier(owner) || name.startsWith('mock') || isReserved(node)) return undefined;
  const global = checker.resolveName(owner.text, ts.SymbolFlags.Value);
  if (
    !global ||
    !(global.flags & ts.SymbolFlags.Function) ||
    declarationsAround(owner, owner.text).length > 0
  )
    return undefined;
  return {
    subject: `The type of \`${owner.text}\` lacks \`${name}\``,
    within: [`declare namespace ${owner.text}`],
    declaration: `let ${name}: any;`,
  };
};

const missingExport: Rule = ({ node }, context) => {
  const element = node.parent;
  if (!ts.isImportSpecifier(element)) return undefined;
  const { moduleSpecifier } = element.parent.parent.parent as ts.ImportDeclaration;
  const specifier = (moduleSpecifier as ts.StringLiteral).text;
  const home = context.checker.getSymbolAtLocation(moduleSpecifier)?.declarations[0];
  if (!home?.path.includes('/node_modules/') || specifier.startsWith('.')) return undefined;
  const name = node.getText();
  const references = (identifiersOf(node.getSourceFile()).get(element.name.text) ?? [])
    .map(({ parent }) => parent)
    .filter(ts.isTypeReferenceNode);
  const arity = Math.max(0, ...references.map(({ typeArguments = [] }) => typeArguments.length));
  return {
    subject: `The types of \`${specifier}\` lack \`${name}\``,
    within: inModule(specifier),
    declaration:
      references.length > 0
        ? `export type ${name}${typeParameters(arity)} = any;`
        : `export const ${name}: any;`,
  };
};

/** Flow did not check the attributes of plain tags, and libraries such as Emotion add their own. */
const tagAttribute: Rule = ({ node }, { checker }) => {
  const attribute = node.parent;
  if (!ts.isJsxAttribute(attribute) || attribute.name !== node || !ts.isIdentifier(node)) return undefined;
  if (!/^[a-z][^.]*$/.test((attribute.parent.parent as ts.JsxOpeningLikeElement).tagName.getText()))
    return undefined;
  const props = checker.getContextualType(attribute.parent as ts.JsxAttributes);
  const isReact = props && firstDeclarationOf(checker.getPropertyOfType(props, 'dangerouslySetInnerHTML'));
  if (!isReact || checker.getPropertyOfType(props, node.text)) return undefined;
  return {
    subject: `React's types lack the attribute \`${node.text}\``,
    within: [...inModule('react'), 'interface DOMAttributes<T>'],
    declaration: `${node.text}?: unknown;`,
    needsTwoUses: true,
  };
};

/** The first of the values of `jsx` that import their factory. */
const AUTOMATIC_RUNTIME: number = 4;

/** Before 18.2.8, React's types let a function component return only an element or `null`. */
const componentResult: Rule = ({ node }, { checker, program, typeOf }) => {
  const global = checker.resolveName('JSX', ts.SymbolFlags.Namespace);
  const react = checker.resolveName('React', ts.SymbolFlags.Namespace, node);
  const has = (namespace: ts.Symbol, member: string): boolean =>
    checker.getExportsOfModule(resolveAlias(checker, namespace)).some(({ name }) => name === member);
  if (!global || !react || has(global, 'ElementType') || typeOf(node).getCallSignatures().length === 0)
    return undefined;
  // Late releases of those types have a `JSX` of their own, which then counts in place of the global one.
  const module = (program.getCompilerOptions().jsx ?? 0) >= AUTOMATIC_RUNTIME ? 'react/jsx-runtime' : 'react';
  return {
    subject: "React's types lack `JSX.ElementType`, by which a component may return any node",
    within: has(react, 'JSX') ? [...inModule(module), 'namespace JSX'] : ['declare namespace JSX'],
    declaration:
      'type ElementType = string | ((props: any) => React.ReactNode) | (new (props: any) => React.Component<any>);',
  };
};

/** From React 19 on, a context is its own provider. */
const contextProvider: Rule = ({ node }, { typeOf }) => {
  const tag = node.parent;
  const hasValue =
    ts.isJsxOpeningLikeElement(tag) &&
    tag.attributes.properties.some(({ name }: ts.AnyNode) => name?.getText() === 'value');
  const type = hasValue ? typeOf(node) : undefined;
  if (type?.getSymbol()?.name !== 'Context' || !type.getProperty('Provider')) return undefined;
  return {
    subject: "React's types are older than the code, and lack a context that is its own provider",
    within: [...inModule('react'), 'interface Context<T>'],
    declaration: '(props: ProviderProps<T>): ReactElement | null;',
    needsTwoUses: true,
  };
};

const customMatcher: Rule = ({ node, message }) =>
  accessNamedBy(node) && /on type '(Jest|AndNot<)?Matchers/.test(message)
    ? {
        subject: `Jest's types lack the matcher \`${node.getText()}\``,
        within: ['declare namespace jest', 'interface Matchers<R>'],
        declaration: `${node.getText()}(...args: unknown[]): R;`,
      }
    : undefined;

const undeclaredNamespace: Rule = ({ node }) => {
  const name = node.parent;
  if (!ts.isQualifiedName(name) || !ts.isTypeReferenceNode(name.parent)) return undefined;
  return {
    subject: `Nothing declares \`${name.getText()}\``,
    within: [`declare namespace ${node.getText()}`],
    declaration: `type ${name.right.text}${typeParameters(name.parent.typeArguments?.length)} = any;`,
    needsTwoUses: true,
  };
};

/** In Flow, `filter(Boolean)` takes `null` and `undefined` out of the type too. */
export function filterAmendmentsIn(file: ts.SourceFile, { typeOf }: Context): Amendment[] {
  const use = identifiersOf(file)
    .get('Boolean')
    ?.find(({ parent: call }) => {
      if (!ts.isCallExpression(call) || calleeNameOf(call) !== 'filter') return false;
      const element = typeOf((call.expression as ts.AnyNode).expression ?? call).getNumberIndexType();
      return element !== undefined && membersOf(element).some(isNullish);
    });
  return (use ? ['Array', 'ReadonlyArray'] : []).map((name) => ({
    subject: `The type of \`${name}\` lacks the overload by which \`filter(Boolean)\` narrows`,
    within: [`interface ${name}<T>`],
    // Were it not generic, it would be the one signature that a union of arrays has in common.
    declaration:
      'filter<Test extends BooleanConstructor>(predicate: Test): Exclude<NonNullable<T>, false>[];',
    place: placeOf(use ?? file),
  }));
}

const RULES: Readonly<Record<number, readonly Rule[]>> = {
  2305: [missingExport],
  2322: [tagAttribute],
  2339: [globalProperty, globalFunctionProperty, customMatcher],
  2345: [platformCall],
  2503: [undeclaredNamespace],
  2551: [globalProperty],
  2604: [contextProvider],
  2724: [missingExport],
  2769: [platformCall],
  2786: [componentResult],
  7017: [globalProperty],
};

export const mayBeAmended = ({ code }: { code: number }): boolean => code in RULES;

export function amendmentFor(symptom: Symptom, context: Context): Amendment | undefined {
  for (const rule of RULES[symptom.code] ?? []) {
    const amendment = rule(symptom, context);
    if (amendment) return { ...amendment, place: placeOf(symptom.node) };
  }
  return undefined;
}
