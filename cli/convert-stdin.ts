// `flowshift convert -`: the TypeScript goes to standard output, and everything else to standard error.
import { dirname, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { withExtension } from '../core/extension';
import type { FileResult } from '../core/outcome';
import { Converter, type ConverterOptions } from '../conversion/converter';
import { decode, encode } from '../disk/encoding';
import { causeOf, Refusal } from '../disk/errors';
import { failureOf } from '../conversion/failure';
import { formatWithPrettier } from '../toolchain/prettier';
import { Project } from '../project/project';
import type { ExitCode } from './command';
import type { Reporting } from './reporting';

export interface StdinOptions extends ConverterOptions {
  /** Where the text is taken to be, for its imports, its settings and its extension. */
  path?: string;
  diff: boolean;
  dryRun: boolean;
}

async function readInput(): Promise<ReturnType<typeof decode>> {
  try {
    return decode(await buffer(process.stdin));
  } catch (error) {
    throw new Refusal(`Cannot read standard input: ${causeOf(error)}.`);
  }
}

export async function convertStdin(options: StdinOptions, reporting: Reporting): Promise<ExitCode> {
  const path = resolve(options.path ?? 'stdin.js');
  const name = options.path ?? '<stdin>';
  const converter = new Converter(Project.around(dirname(path)), options);
  const { text, encoding } = await readInput();
  let result: FileResult;
  try {
    const { code, extension, findings, exactObjects } = converter.convert(path, text);
    const final =
      extension && options.prettier
        ? await formatWithPrettier(code, withExtension(path, extension))
        : { code, findings: [] };
    if (!options.diff) process.stdout.write(encode(final.code, encoding));
    result = {
      path: name,
      output: extension && withExtension(name, extension),
      status: 'converted',
      findings: [...final.findings, ...findings],
      exactObjects,
      before: text,
      after: final.code,
    };
  } catch (error) {
    result = { path: name, ...failureOf(error), before: text };
  }
  return reporting.finish(
    { command: 'convert', dryRun: options.dryRun, files: [result] },
    { stream: process.stderr },
  );
}
