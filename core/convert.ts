// One file's journey: parse, record edits, render, verify.
import { ConversionError } from './errors';
import type { Extension } from './extension';
import { compareFindings, type Finding } from './findings';
import { tooDeep } from './limits';
import { Session, type SessionOptions } from './session';
import { parseSource, type Source } from './source';
import type { Transform } from './transform';
import { outputOf, verifyConversion, verifyPartialConversion } from './verify/verify';

export interface PipelineOptions extends SessionOptions {
  transforms: readonly Transform[];
  /** Some transforms were left out on purpose, so the output may still hold Flow. */
  isPartial?: boolean;
  /** Takes the place of `verifyConversion`, for a caller that has it done before the result is used. */
  verify?: typeof verifyConversion | undefined;
}

export interface Conversion {
  code: string;
  /** The extension that the file takes. Undefined when a partial conversion left Flow in it: it keeps its name. */
  extension: Extension | undefined;
  findings: Finding[];
  /** How many `{| |}` object types it had. */
  exactObjects: number;
}

function convert(source: Source, options: PipelineOptions): Conversion {
  const session = new Session(source, options);
  for (const { definition } of options.transforms) session.run(definition);
  const code = session.render();
  let extension: Extension | undefined = session.extension;
  try {
    (options.verify ?? verifyConversion)(source, outputOf(session, code));
  } catch (error) {
    if (!options.isPartial || !(error instanceof ConversionError)) throw error;
    verifyPartialConversion(source, code);
    extension = undefined;
  }
  return {
    code,
    extension,
    findings: session.findings.sort(compareFindings),
    exactObjects: source.nodes('ObjectTypeAnnotation').filter(({ exact }) => exact).length,
  };
}

/** Converts a parsed file and verifies the result. Throws a ConversionError. */
export function convertParsed(source: Source, options: PipelineOptions): Conversion {
  try {
    return convert(source, options);
  } catch (error) {
    throw error instanceof RangeError && error.message.includes('call stack') ? tooDeep() : error;
  }
}

/** Parses a file as the transforms need it. Throws a ConversionError. */
export function parseFor(text: string, path: string, transforms: readonly Transform[]): Source {
  return parseSource(text, path, {
    commentTypes: transforms.some(({ definition }) => definition.readsCommentTypes),
  });
}

export function convertText(text: string, path: string, options: PipelineOptions): Conversion {
  return convertParsed(parseFor(text, path, options.transforms), options);
}
