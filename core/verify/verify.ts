// The checks that a file passes before it is written.
import { ConversionError, type Position } from '../errors';
import type { Extension } from '../extension';
import type { Session } from '../session';
import { parseSource, type Source } from '../source';
import { Text } from '../text';
import { findLeftoverFlow, suspectNamesIn } from './leftover-flow';
import { parseTypeScript } from './parse-typescript';
import { firstDifference, type Comparison } from './same-program';
import { startOf, type Tree } from './tree';

const treeOf = (source: Source): Tree => source.program as unknown as Tree;
const lineOf = (text: string, { line }: Position): string => text.split(/\r\n?|\n/)[line - 1]?.trim() ?? '';

/** The place in the original that most likely became a line of the output: after the last line that both share. */
function originOf(original: string, code: string, { line }: Position): Position {
  const before = original.split(/\r\n?|\n/);
  const after = code.split(/\r\n?|\n/);
  for (let back = 0; back < Math.min(line, 50); back++) {
    const text = after[line - 1 - back] ?? '';
    const index = before.indexOf(text);
    const isUnique = text.trim() !== '' && index >= 0 && before.lastIndexOf(text) === index;
    if (isUnique) return { line: Math.min(index + 1 + back, before.length), column: 1 };
  }
  return { line: Math.min(line, before.length), column: 1 };
}

function failInOutput(problem: string, original: string, code: string, position: Position): never {
  const message = `${problem}, in \`${lineOf(code, position).slice(0, 120)}\``;
  throw new ConversionError('verification-failed', message, originOf(original, code, position));
}

function readTypeScript(original: string, code: string, path: string): Tree {
  const parsed = parseTypeScript(code, path);
  if ('program' in parsed) return parsed.program;
  const { message, position } = parsed.error;
  return failInOutput(`The output is not valid TypeScript: ${message}`, original, code, position);
}

function checkSameProgram(original: Text, before: Tree, after: Tree, comparison: Comparison): void {
  const difference = firstDifference(before, after, comparison);
  if (!difference) return;
  const position = original.positionAt(startOf(difference));
  throw new ConversionError(
    'verification-failed',
    'The output would not run the same as the original',
    position,
  );
}

/** What is to be verified of a conversion. Plain data, so that it can cross to another thread. */
export interface Output {
  code: string;
  extension: Extension;
  suspects: string[];
  /** Undefined for a declaration file, which does not run. */
  comparison: Comparison | undefined;
}

function comparisonFor({ source, settings, findings }: Session): Comparison {
  const { initializesBareFields, declareFields = true, dropsBareFields = false } = settings;
  const erasesFields = !initializesBareFields;
  // A field that could not be kept from being set is the subject of a finding.
  const isReported = findings.some(({ id }) => id === 'field-now-initialized');
  return {
    bareFieldsErased: { before: erasesFields, after: !declareFields && (dropsBareFields || isReported) },
    ignoresBareFields: erasesFields && source.commented !== undefined,
  };
}

export const outputOf = (session: Session, code: string): Output => ({
  code,
  extension: session.extension,
  suspects: suspectNamesIn(code, session),
  comparison: session.isDeclarationFile ? undefined : comparisonFor(session),
});

/** The output parses as TypeScript, no Flow is left, and with types erased it is the same program. */
export function verifyConversion(source: Source, { code, extension, suspects, comparison }: Output): void {
  const program = readTypeScript(source.text, code, `output${extension}`);
  const leftover = findLeftoverFlow(program, suspects);
  if (leftover) {
    const position = new Text(code, []).positionAt(startOf(leftover));
    failInOutput(
      `The Flow type \`${String(leftover.name)}\` is left in the output`,
      source.text,
      code,
      position,
    );
  }
  if (comparison) checkSameProgram(source, treeOf(source.commented ?? source), program, comparison);
}

/** For output that is still partly Flow: it parses again, and is the same program. */
export function verifyPartialConversion(source: Source, code: string): void {
  let output: Source;
  try {
    output = parseSource(code, source.path, { commentTypes: source.commentTypes.length > 0 });
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    failInOutput(`The output does not parse: ${error.message}`, source.text, code, error);
  }
  checkSameProgram(source, treeOf(source), treeOf(output), {
    bareFieldsErased: { before: true, after: true },
  });
}

/** Two versions of one TypeScript file differ only in their types, comments and formatting. Throws a ConversionError. */
export function verifySameRuntime(before: string, after: string, path: string): void {
  const original = readTypeScript(before, before, path);
  const changed = readTypeScript(before, after, path);
  if (!/\.d\.[cm]?ts$/.test(path))
    checkSameProgram(new Text(before, []), original, changed, {
      bareFieldsErased: { before: false, after: false },
      isReformatted: true,
    });
}
