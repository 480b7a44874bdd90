import { dirname, join } from 'node:path';
import type { Finding } from '../core/findings';
import { verifySameRuntime } from '../core/verify/verify';
import { causeOf } from '../core/errors';
import { nearestWith } from '../disk/paths';

const prettier = (): typeof import('prettier') => require('prettier') as typeof import('prettier');

/** Whether a Prettier config applies to a file. */
export async function hasPrettierConfig(path: string): Promise<boolean> {
  return (await prettier().resolveConfigFile(path)) !== null;
}

async function format(code: string, path: string): Promise<string> {
  const ignoreDirectory = nearestWith('.prettierignore', dirname(path));
  if (ignoreDirectory !== undefined) {
    const ignorePath = join(ignoreDirectory, '.prettierignore');
    if ((await prettier().getFileInfo(path, { ignorePath, resolveConfig: false })).ignored) return code;
  }
  const config = await prettier().resolveConfig(path, { editorconfig: true });
  // A Flow project's config often names Flow's parser. Formatting a template's contents would change a string.
  const fixed = { filepath: path, parser: 'typescript', embeddedLanguageFormatting: 'off' } as const;
  return prettier().format(code, { endOfLine: 'auto', ...config, ...fixed });
}

/**
 * Formats the TypeScript that is to be at `path` with the project's config, and verifies that it still runs the same.
 * If either fails, the code comes back as it was, with a finding.
 */
export async function formatWithPrettier(
  code: string,
  path: string,
): Promise<{ code: string; findings: Finding[] }> {
  try {
    const formatted = await format(code, path);
    if (formatted !== code) verifySameRuntime(code, formatted, path);
    return { code: formatted, findings: [] };
  } catch (error) {
    const message = `Prettier's formatting was not applied: ${causeOf(error).split('\n')[0]}`;
    const hint = 'Run Prettier on the file yourself, and review what it changes.';
    return { code, findings: [{ id: 'not-formatted', severity: 'info', line: 1, column: 1, message, hint }] };
  }
}
