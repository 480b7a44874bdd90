// New code, with holes for the parts of the old code that it keeps.
import type { Node } from './ast';
import type { Need } from './needs';
import { Precedence } from './precedence';
import type { Span } from './text';

export interface Fragment {
  parts: readonly Part[];
  precedence: Precedence;
}

/** A part that gets parentheses if it binds more loosely than `minimum`. */
export interface Operand {
  operand: Part;
  minimum: Precedence;
}

/** Original code used a second time: it is rendered with its edits, but its comments stay where they were. */
export interface Copy {
  copied: Part;
}

/** Code in which some nodes stand for something else, here only. Made by `file.substitute`. */
export interface Substitution {
  within: Part;
  substitutes: ReadonlyMap<Node, Part>;
}

/**
 * A string is new text, in which `\n` stands for the file's line break.
 * A node or a span is a hole: original code, rendered with every edit inside it.
 */
export type Part = string | Span | Fragment | Operand | Copy | Substitution | Need;

export const atLeast = (minimum: Precedence, operand: Part): Operand => ({ operand, minimum });

export const copyOf = (copied: Part): Copy => ({ copied });

/** Declares how tightly a fragment binds, when that is less than a name does. */
export const binding = (precedence: Precedence, part: Part): Fragment => ({ parts: [part], precedence });

/** code`Omit<${object}, ${keys}>`: code that needs no parentheses anywhere. See `binding` for the rest. */
export function code(texts: TemplateStringsArray, ...holes: Part[]): Fragment {
  const parts = texts.flatMap((text, index) => [text, holes[index] ?? '']);
  return { parts: parts.filter((part) => part !== ''), precedence: Precedence.Primary };
}

export function join(parts: readonly Part[], separator = ''): Fragment {
  return {
    parts: parts.flatMap((part, index) => (index > 0 && separator ? [separator, part] : [part])),
    precedence: Precedence.Primary,
  };
}

function chain(precedence: Precedence, operator: string, operands: readonly Part[]): Part {
  const [only] = operands;
  if (only !== undefined && operands.length === 1) return only;
  return binding(
    precedence,
    join(
      operands.map((operand) => atLeast(precedence, operand)),
      operator,
    ),
  );
}

export const union = (...members: Part[]): Part => unionOf(members);
export const unionOf = (members: readonly Part[]): Part =>
  members.length > 0 ? chain(Precedence.Union, ' | ', members) : 'never';
export const intersection = (...members: Part[]): Part => chain(Precedence.Intersection, ' & ', members);

export const generic = (name: Part, ...typeArguments: Part[]): Part =>
  typeArguments.length > 0 ? code`${name}<${join(typeArguments, ', ')}>` : name;
export const arrayOf = (element: Part): Fragment => code`${atLeast(Precedence.Primary, element)}[]`;
export const indexed = (object: Part, key: Part): Fragment =>
  code`${atLeast(Precedence.Primary, object)}[${key}]`;
export const keyOf = (object: Part): Fragment =>
  binding(Precedence.Prefix, code`keyof ${atLeast(Precedence.Prefix, object)}`);
export const typeOf = (name: Part): Fragment => binding(Precedence.Query, code`typeof ${name}`);

export const functionType = (parameters: Part, result: Part): Fragment =>
  binding(Precedence.Arrow, code`(${parameters}) => ${result}`);

export function conditionalType(check: Part, pattern: Part, whenTrue: Part, whenFalse: Part): Fragment {
  const test = code`${atLeast(Precedence.Union, check)} extends ${atLeast(Precedence.Union, pattern)}`;
  return binding(Precedence.Arrow, code`${test} ? ${whenTrue} : ${whenFalse}`);
}

/** An operand of `as`: another cast needs no parentheses, and any operator between two operands does. */
export interface CastOperand extends Operand {
  allowsCast: true;
}

export function cast(expression: Part, type: Part, keyword: 'as' | 'satisfies' = 'as'): Fragment {
  const operand: CastOperand = { operand: expression, minimum: Precedence.Prefix, allowsCast: true };
  return binding(Precedence.Cast, code`${operand} ${keyword} ${type}`);
}
