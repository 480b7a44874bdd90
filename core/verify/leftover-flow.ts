import type { Session } from '../session';
import { child, descendants, type Tree } from './tree';

/** Flow's own types that a TypeScript parser takes for ordinary names. */
const FLOW_TYPE =
  /(?<![\w$.])(mixed|empty|bool|Class|React\$\w+|\$(ReadOnly\w*|Keys|Values|Exact|Diff|Rest|Shape|Call|ObjMap\w*|TupleMap|NonMaybeType|PropertyType|ElementType|Exports|KeyMirror))(?![\w$])/g;

/** The name in the output that is still one of Flow's types, if there is one. */
export function findLeftoverFlow(
  program: Tree,
  code: string,
  { source, facts, findings }: Session,
): Tree | undefined {
  const isStillGlobal = (name: string): boolean =>
    !findings.some(({ message }) => message.includes(`\`${name}\``)) &&
    (/^[a-z]/.test(name) ||
      source.scopes.named(name).some((node) => facts.globalName({ source, node }) !== undefined));
  // Walking the tree is the slow part, and few files mention any of these names once converted.
  const withoutComments = code.replace(/^\s*(\/\/|\/?\*).*/gm, '');
  const suspects = new Set([...new Set(withoutComments.match(FLOW_TYPE))].filter(isStillGlobal));
  if (suspects.size === 0) return undefined;
  return descendants(program)
    .flatMap((node) => (node.type === 'TSTypeReference' ? (child(node, 'typeName') ?? []) : []))
    .find(({ name }) => suspects.has(name as string));
}
