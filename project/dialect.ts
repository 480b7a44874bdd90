// Tells Flow from plain JavaScript.
import { Script } from 'node:vm';
import type { NodeType } from '../core/ast';
import { VISITOR_KEYS } from '../core/flow-parser';
import type { Source } from '../core/source';

const HEADER_PART = /\s*(?:#!.*|\/\/.*|\/\*[^]*?\*\/|(['"])use [\w -]+\1;?)/gy;
const PRAGMA = /(?<![\w@`'"])@(no)?flow(?![\w/-])/;

const FLOW_NODES = Object.keys(VISITOR_KEYS).filter((type) =>
  /TypeAnnotation$|^(Declare|Enum|Component|Hook|Match|Record|Interface|Opaque)|^(TypeParameterDeclaration|ClassImplements|AsConstExpression)$/.test(
    type,
  ),
) as NodeType[];

/** The pragma among the comments and directives that open a file. */
export function pragmaOf(text: string): 'flow' | 'noflow' | undefined {
  for (const [part] of text.matchAll(HEADER_PART)) {
    const match = PRAGMA.exec(part);
    if (match) return match[1] ? 'noflow' : 'flow';
  }
  return undefined;
}

/** Only the standard forms: `import type A` and `{ type A }` do not match. */
const NAME = String.raw`[\w$]+`;
const LIST = String.raw`\{(?:\s*${NAME}(?:\s+as\s+${NAME})?\s*(?:,|(?=\})))*\s*\}`;
const FROM = String.raw`\s*from\s*['"][^'"\n]*['"]`;
const MODULE_SYNTAX = new RegExp(
  [
    String.raw`^import\s+(?:(?:${NAME}\s*,\s*)?(?:${LIST}|\*\s*as\s+${NAME})|${NAME})${FROM}`,
    String.raw`^export\s*${LIST}(?:${FROM})?`,
    String.raw`^export\s+(?:default\b|(?=(?:const|let|var|class|function|async)\b))`,
  ].join('|'),
  'gm',
);
const MAY_HIDE_FLOW = /@flow|\/\*[ \t]*(:|flow-include)/;

/**
 * A quick way to be sure that a text is not Flow: the engine can compile it, which runs nothing.
 * Bundles are the largest files of a project, and a full parse takes twenty times as long. False means "unknown".
 */
export function isSurelyPlain(text: string): boolean {
  if (MAY_HIDE_FLOW.test(text)) return false;
  try {
    return Boolean(new Script(text.replace(MODULE_SYNTAX, ';')));
  } catch {
    return false;
  }
}

/**
 * Whether a file without a pragma at its top is Flow all the same. Type arguments of a call do not count:
 * without a pragma, `f<T>(x)` is two comparisons.
 */
export function hasFlowSyntax(source: Source): boolean {
  const isForTypes = (kind: string | null | undefined): boolean => kind === 'type' || kind === 'typeof';
  const isInCall = (offset: number): boolean =>
    source
      .nodes('CallExpression', 'NewExpression')
      .some(({ typeArguments: list }) => list && list.range[0] <= offset && offset < list.range[1]);
  return (
    source.comments.some(({ value }) => /^[\s*/]*@flow(\s+(strict(-local)?|weak))?[\s*]*$/m.test(value)) ||
    FLOW_NODES.some((type) => source.nodes(type).some(({ range }) => !isInCall(range[0]))) ||
    source.nodes('ImportDeclaration', 'ImportSpecifier').some(({ importKind }) => isForTypes(importKind)) ||
    source
      .nodes('ExportNamedDeclaration', 'ExportAllDeclaration', 'ExportSpecifier')
      .some(({ exportKind }) => isForTypes(exportKind)) ||
    source.nodes('Identifier').some(({ optional }) => optional)
  );
}
