// The methods that every Flow enum has, as new declarations.
import type { JSCodeshift } from 'jscodeshift';
import type { File } from '../../core/file';
import { printDeclaration } from '../../core/print';

export interface EnumFacts {
  name: string;
  members: string[];
  /** The primitive type of its values. */
  representation: string;
}

export const ENUM_METHODS = new Set(['cast', 'isValid', 'members', 'getName']);

/** The signatures of the methods, without a keyword or an ending. */
export function methodSignatures({ name, representation }: EnumFacts): string[] {
  const value = `value?: ${representation} | null`;
  return [
    `cast(${value}): ${name} | undefined`,
    `isValid(${value}): value is ${name}`,
    `members(): IterableIterator<${name}>`,
    `getName(value: ${name}): string`,
  ];
}

type Expression = Parameters<JSCodeshift['expressionStatement']>[0];

/** An object with the four methods.  */
export function printMethods(file: File, { name, members }: EnumFacts): string {
  const printed = printDeclaration(file.style, (j) => {
    const value = j.identifier(name === 'value' ? 'member' : 'value');
    const parameter = j.identifier.from({
      name: value.name,
      typeAnnotation: j.tsTypeAnnotation(j.tsTypeReference(j.identifier(name))),
    });
    const member = (object: Expression, key: string): Expression =>
      j.memberExpression(object, j.identifier(key));
    const call = (object: Expression, key: string, ...values: Expression[]): Expression =>
      j.callExpression(member(object, key), values);
    const own = j.identifier(name);
    const all = call(j.identifier('Array'), 'from', call(own, 'members'));
    const method = (
      key: string,
      body: Expression,
      takesValue = true,
    ): ReturnType<JSCodeshift['objectProperty']> =>
      j.objectProperty(j.identifier(key), j.arrowFunctionExpression(takesValue ? [parameter] : [], body));
    return j.objectExpression([
      method('cast', j.conditionalExpression(call(own, 'isValid', value), value, j.identifier('undefined'))),
      method('isValid', call(all, 'includes', value)),
      method('members', call(j.arrayExpression(members.map((key) => member(own, key))), 'values'), false),
      method(
        'getName',
        j.memberExpression(
          j.arrayExpression(members.map((key) => j.stringLiteral(key))),
          call(all, 'indexOf', value),
          true,
        ),
      ),
    ]);
  });
  // Recast sets blank lines round members that take several lines.
  return printed.replace(/\n\s*\n/g, '\n');
}
