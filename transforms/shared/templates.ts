// Fills in the targets of the tables.
import type { Node } from '../../core/ast';
import type { File } from '../../core/file';
import { binding, copyOf, generic, join, type Part } from '../../core/fragment';
import { is, nameOf, typeArgumentsOf } from '../../core/nodes';
import { Precedence } from '../../core/precedence';

/** How tightly a target binds, judged by what is outside its brackets. */
function precedenceOfTarget(target: string): Precedence {
  let outside = target.replaceAll('=>', '→');
  for (let inner = ''; inner !== outside;) {
    inner = outside;
    outside = inner.replace(/\([^()]*\)|\{[^{}]*\}|<[^<>]*>/g, '');
  }
  if (outside.includes('→')) return Precedence.Arrow;
  if (outside.includes('|')) return Precedence.Union;
  if (outside.includes('&')) return Precedence.Intersection;
  return /^(keyof|typeof) /.test(outside) ? Precedence.Prefix : Precedence.Primary;
}

interface Filling {
  /** The targets that stand for arguments which are left out, in place of `any`. */
  defaults?: readonly string[];
  /** What `@Name` stands for. */
  nameFor?(name: string): Part;
}

/** A list of parameters, which Flow lets be read-only and the typings do not. */
function asParameters(type: Node): Part {
  const isReadOnly =
    is(type, 'GenericTypeAnnotation') && /^(\$ReadOnly|Readonly)Array$/.test(nameOf(type.id) ?? '');
  const [element] = isReadOnly ? typeArgumentsOf(type) : [];
  return element ? generic('Array', element) : type;
}

/** `target`, with `$1` and on standing for `given`, and `$1...` for a list of parameters. */
export function fillTemplate(
  file: File,
  target: string,
  given: readonly Node[],
  filling: Filling = {},
): Part {
  const used = new Set<Node>();
  const parts = target.split(/(\$\d(?:\.\.\.)?|@\w+)/).map((piece) => {
    if (piece.startsWith('@')) return filling.nameFor?.(piece.slice(1)) ?? piece;
    if (!/^\$\d/.test(piece)) return piece.replaceAll("'", file.style.quote);
    const index = Number(piece[1]) - 1;
    const type = given[index];
    if (!type) return fillTemplate(file, filling.defaults?.[index] ?? 'any', given, filling);
    if (piece.endsWith('...')) return asParameters(type);
    return used.has(type) ? copyOf(type) : (used.add(type), type);
  });
  return binding(precedenceOfTarget(target), join(parts));
}
