// An addition to the installed types, and how it is written.
import type * as ts from '../compiler/typescript';
import type { Place } from '../findings';
import type { Context } from '../inference/context';

export interface Amendment {
  /** The start of a sentence on what is lacking. */
  subject: string;
  /** The blocks that it stands in, the outermost first. */
  within: readonly string[];
  declaration: string;
  place: Place;
  /** One use alone is more likely a mistake. */
  needsTwoUses?: boolean;
}

export interface Symptom {
  code: number;
  message: string;
  node: ts.Node;
}

export type Rule = (symptom: Symptom, context: Context) => Omit<Amendment, 'place'> | undefined;

/** The declarations, each within its blocks. */
export function declareAmendments(
  amendments: readonly Pick<Amendment, 'within' | 'declaration'>[],
): string[] {
  const loose = amendments.filter(({ within }) => within.length === 0).map(({ declaration }) => declaration);
  const heads = new Set(amendments.flatMap(({ within }) => within.slice(0, 1)));
  const blocks = [...heads].sort().flatMap((head) => {
    const inner = amendments
      .filter(({ within }) => within[0] === head)
      .map(({ within, declaration }) => ({ within: within.slice(1), declaration }));
    // A module can be added to only where it is imported.
    const imports = inner.flatMap(({ within }) => /^module ('.*')$/.exec(within[0] ?? '')?.[1] ?? []);
    const body = [
      ...[...new Set(imports)].sort().map((name) => `import ${name};`),
      ...declareAmendments(inner),
    ];
    return [`${head} {`, ...body.map((line) => `  ${line}`), '}'];
  });
  return [...loose.sort(), ...blocks];
}
