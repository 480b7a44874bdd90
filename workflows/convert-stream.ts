// Converts one file that is read from a stream, as if it lay in the project.
import { dirname, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Converter, type ConverterOptions } from '../conversion/converter';
import { failureOf } from '../conversion/failure';
import { causeOf, Refusal } from '../core/errors';
import { withExtension } from '../core/extension';
import type { FileResult } from '../core/outcome';
import { decode, encode } from '../disk/encoding';
import { Project } from '../project/project';
import { formatWithPrettier } from '../toolchain/prettier';

export interface StreamOptions extends ConverterOptions {
  /** Where the text is taken to be, for its imports, its settings and its extension. */
  path?: string;
}

async function readInput(input: NodeJS.ReadableStream): Promise<ReturnType<typeof decode>> {
  try {
    return decode(await buffer(input));
  } catch (error) {
    throw new Refusal(`Cannot read standard input: ${causeOf(error)}.`);
  }
}

/** `bytes` is the output in the input's encoding, unless the file failed. */
export async function convertStream(
  input: NodeJS.ReadableStream,
  options: StreamOptions,
): Promise<{ file: FileResult; bytes?: Buffer }> {
  const path = resolve(options.path ?? 'stdin.js');
  const name = options.path ?? '<stdin>';
  const converter = new Converter(Project.around(dirname(path)), options);
  const { text, encoding } = await readInput(input);
  try {
    const { code, extension, findings, exactObjects } = converter.convert(path, text);
    const final =
      extension && options.prettier
        ? await formatWithPrettier(code, withExtension(path, extension), { dryRun: options.dryRun })
        : { code, findings: [] };
    const file: FileResult = {
      path: name,
      output: extension && withExtension(name, extension),
      status: 'converted',
      findings: [...final.findings, ...findings],
      exactObjects,
      before: text,
      after: final.code,
    };
    return { file, bytes: encode(final.code, encoding) };
  } catch (error) {
    return { file: { path: name, ...failureOf(error), before: text } };
  }
}
