import type { Session } from '../session';
import { child, descendants, type Tree } from './tree';

/** Flow's own types that a TypeScript parser takes for ordinary names. */
const FLOW_TYPE =
  /(?<![\w$.])(mixed|empty|bool|Class|React\$\w+|\$(ReadOnly\w*|Keys|Values|Exact|Diff|Rest|Shape|Call|ObjMap\w*|TupleMap|NonMaybeType|PropertyType|ElementType|Exports|KeyMirror))(?![\w$])/g;

/** The names of Flow's types that the output mentions, and must not use as types. Few files have any. */
export function suspectNamesIn(code: string, { source, facts, findings }: Session): string[] {
  const isStillGlobal = (name: string): boolean =>
    !findings.some(({ message }) => message.includes(`\`${name}\``)) &&
    (/^[a-z]/.test(name) ||
      source.scopes.named(name).some((node) => facts.globalName({ source, node }) !== undefined));
  const withoutComments = code.replace(/^\s*(\/\/|\/?\*).*/gm, '');
  return [...new Set(withoutComments.match(FLOW_TYPE))].filter(isStillGlobal);
}

/** The name in the output that is still one of Flow's types, if there is one. */
export function findLeftoverFlow(program: Tree, suspects: readonly string[]): Tree | undefined {
  if (suspects.length === 0) return undefined;
  return descendants(program)
    .flatMap((node) => (node.type === 'TSTypeReference' ? (child(node, 'typeName') ?? []) : []))
    .find(({ name }) => suspects.includes(name as string));
}
