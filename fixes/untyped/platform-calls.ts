// Calls of the platform that are valid, and that its TypeScript types refuse.
import * as ts from '../compiler/typescript';
import { declarationsAround } from '../inference/scopes';
import { has, membersOf } from '../inference/types';
import { calleeNameOf } from '../syntax/nodes';
import type { Rule } from './amendment';

const CANCELLERS: Readonly<Record<string, string>> = {
  clearTimeout: 'setTimeout',
  clearInterval: 'setInterval',
  clearImmediate: 'setImmediate',
  cancelAnimationFrame: 'requestAnimationFrame',
};

/** With the rest of each signature. */
const COERCERS: Readonly<Record<string, string>> = {
  isNaN: '): boolean',
  isFinite: '): boolean',
  parseFloat: '): number',
  parseInt: ', radix?: number): number',
};

const isTextOrNumber = (type: ts.Type): boolean =>
  membersOf(type).every((member) => has(member, ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike));

/** Flow's library took each of these. */
export const platformCall: Rule = ({ node }, { checker, typeOf }) => {
  const call = node.parent;
  const name = ts.isCallExpression(call) && call.expression !== node ? calleeNameOf(call) : undefined;
  if (name === 'removeEventListener' && checker.getPropertyOfType(typeOf(node), 'passive'))
    return {
      subject: 'The options of `removeEventListener` lack `passive` in their type',
      within: ['interface EventListenerOptions'],
      declaration: 'passive?: boolean;',
    };
  if (
    name &&
    Object.hasOwn(COERCERS, name) &&
    isTextOrNumber(typeOf(node)) &&
    call.getText().startsWith(name) &&
    declarationsAround(call, name).length === 0
  )
    return {
      subject: `\`${name}\` converts its argument, and its type does not say so`,
      within: [],
      declaration: `declare function ${name}(value: string | number${COERCERS[name]};`,
    };
  if (name === 'apply' && node.getText() === 'arguments')
    return {
      subject: '`apply` takes no `arguments` object in its type',
      within: ['interface CallableFunction'],
      declaration:
        'apply<T, A extends unknown[], R>(this: (this: T, ...args: A) => R, thisArg: T, args: Readonly<A> | IArguments): R;',
    };
  if (node.kind === ts.SyntaxKind.NullKeyword && /^window\.(add|remove)EventListener\(/.test(call.getText()))
    return {
      subject: `\`window.${name}\` takes no \`null\` for a listener in its type`,
      within: ['interface Window'],
      declaration: `${name}(type: string, listener: null, options?: boolean | AddEventListenerOptions): void;`,
    };
  if (!name || !Object.hasOwn(CANCELLERS, name) || typeOf(node) === typeOf(node).getNonNullableType())
    return undefined;
  return {
    subject: `\`${name}\` takes no \`null\` in its type`,
    within: [],
    declaration: `declare function ${name}(id: ReturnType<typeof ${CANCELLERS[name]}> | number | null | undefined): void;`,
  };
};
