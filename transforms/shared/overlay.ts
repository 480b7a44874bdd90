// An optional key may be absent, and then the earlier key of its name shows through: the result has either's type.
import type { Node } from '../../core/ast';
import { isRequired } from '../../core/facts/types';
import type { File } from '../../core/file';
import { copyOf, generic, indexed, union, type Part } from '../../core/fragment';
import type { HelperNeed } from '../../core/needs';
import { is, nameOf } from '../../core/nodes';
import { builtin } from './names';
import type { Layer } from './spreads';

export interface Spread extends Layer {
  member: Node<'ObjectTypeSpreadProperty'>;
}

const OVERLAID: HelperNeed = {
  helper: 'Overlaid',
  declare: (name) => `type ${name}<A, B> = {[K in keyof A]: A[K] | Required<B>[K & keyof B]}`,
};

export const keyOfMember = (member: Node): string[] =>
  is(member, 'ObjectTypeProperty') ? [nameOf(member.key) ?? ''] : [];
export const comesAfter = (member: Node, other: Node): boolean => member.range[0] > other.range[0];

const isPlainProperty = (member: Node): member is Node<'ObjectTypeProperty'> =>
  is(member, 'ObjectTypeProperty') && !member.method && member.kind === 'init';

/** Whether a property that is written out outlives a later spread. */
export const showsThrough = (member: Node, later: Spread, key: string): boolean =>
  isPlainProperty(member) && !member.optional && later.optional?.has(key) === true;

const isWrittenOut = ({ member }: Spread): boolean => is(member.argument, 'ObjectTypeAnnotation');

/** The keys of `earlier` that show through `later`. Props share optional keys by the dozen, which is not worth the noise. */
function keysShowing(earlier: Spread, later: Spread): string[] {
  if (earlier.isUnion || later.isUnion) return [];
  const counts = (key: string): boolean =>
    isRequired(earlier, key) ||
    (isWrittenOut(earlier) && isWrittenOut(later) && earlier.keys?.has(key) === true);
  return [...(later.optional ?? [])].filter(counts);
}

export class Overlay {
  constructor(
    private readonly file: File,
    private readonly spreads: readonly Spread[],
    private readonly own: readonly Node[],
  ) {}

  /** `{...A, ...Partial<A>}` has nothing to join, and a plain intersection says it. */
  #patches(later: Spread, earlier: Spread): boolean {
    const { source } = this.file;
    const [, patched] = /^\$?(?:Partial|Shape)<(.*)>$/.exec(source.textOf(later.member.argument)) ?? [];
    return patched === source.textOf(earlier.member.argument);
  }

  /** A spread's type, joined with those that it shows through. */
  typeOf(spread: Spread, later: readonly Spread[]): Part {
    return later
      .filter((each) => keysShowing(spread, each).length > 0 && !this.#patches(each, spread))
      .reduce((type, each) => generic(this.file.needs(OVERLAID), type, copyOf(each.type)), spread.type);
  }

  /** `later`, with only the keys that do replace those of `earlier`. */
  replacing(later: Spread, earlier: Spread): Layer {
    const showing = keysShowing(earlier, later);
    return { ...later, keys: later.keys && new Set([...later.keys].filter((key) => !showing.includes(key))) };
  }

  /** The keys of a spread whose joined type an earlier part gives. */
  keysLeftToEarlier(spread: Spread): string[] {
    const earlier = this.spreads.slice(0, this.spreads.indexOf(spread));
    const written = this.own.filter((member) => comesAfter(spread.member, member) && !spread.isUnion);
    return [
      ...earlier.flatMap((each) => (this.#patches(spread, each) ? [] : keysShowing(each, spread))),
      ...written.flatMap((member) => keyOfMember(member).filter((key) => showsThrough(member, spread, key))),
    ];
  }

  /** Joins each property that is written out with the later keys that it shows through. */
  joinOwnMembers(): void {
    const { file } = this;
    for (const member of this.own.filter(isPlainProperty)) {
      const [key = ''] = keyOfMember(member);
      const others = this.spreads
        .filter((each) => !each.isUnion && comesAfter(each.member, member) && showsThrough(member, each, key))
        .map(({ type }) => indexed(builtin(file, member, 'Required', copyOf(type)), file.quote(key)));
      if (others.length > 0) file.wrap(member.value, (type) => union(type, ...others));
    }
  }
}
