// Declares the members of `exports` for importers, in statements that emit no assignment.
import type { Node } from '../../core/ast';
import type { File } from '../../core/file';
import { code, join, type Part } from '../../core/fragment';
import { is, nameOf } from '../../core/nodes';
import { RESERVED_WORDS } from '../tables/reserved-words';
import { ownSpecifier } from './ambient';
import { becomesImportEquals } from './commonjs';

/** `export declare const x` and `declare module './self'` from an earlier run. */
export const hasDeclaredMembers = ({ source }: File): boolean =>
  source.program.body.some(
    (each) =>
      (is(each, 'DeclareModule') && nameOf(each.id)?.startsWith('./')) ||
      (is(each, 'DeclareExportDeclaration') && is(each.declaration, 'DeclareVariable')),
  );

export const canBeDeclared = (name: string): boolean =>
  /^[A-Za-z_$][\w$]*$/.test(name) && !RESERVED_WORDS.has(name) && name !== '__esModule';

/** Only a module can add to itself. `apartFrom` is a statement that will not make it one. */
export function becomesModule(file: File, apartFrom?: Node): boolean {
  const { source } = file;
  return (
    source.program.body.some(
      (each) => each !== apartFrom && /^(Import|Export|DeclareExport)/.test(each.type),
    ) || source.nodes('VariableDeclarator').some((each) => becomesImportEquals(file, each))
  );
}

/** Declares a type of the members, whose names in the module would otherwise hide the locals that they stand for. */
export function declareMemberTypes(file: File, members: ReadonlyMap<string, Part>): string {
  const { indent, semicolon } = file.style;
  const alias = file.scopes.freeName('Exports');
  const lines = [...members].map(([name, type]) => code`\n${indent}${name}: ${type}${semicolon}`);
  file.append(code`type ${alias} = {${join(lines)}\n}${semicolon}`);
  return alias;
}

/** The module adds them to itself: after an `export` at the top level, bundlers would give it no `exports`. */
export function declareMembers(file: File, names: Iterable<string>, alias: string): void {
  const { indent, semicolon } = file.style;
  const self = ownSpecifier(file);
  // Where that syntax is refused, the tsconfig's `moduleDetection` has to do it.
  if (file.settings.commonJsSyntax && !becomesModule(file))
    file.append(
      `import type ${file.scopes.freeName('_self')} = require(${self})${semicolon} // Makes this file a module.`,
    );
  const lines = [...names].map(
    (name) => `\n${indent}export const ${name}: ${alias}[${file.quote(name)}]${semicolon}`,
  );
  file.append(`declare module ${self} {${lines.join('')}\n}`);
}
