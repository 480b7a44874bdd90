import { ConversionError } from '../core/errors';
import { parseSource } from '../core/source';
import { hasFlowSyntax, isSurelyPlain } from '../project/dialect';

/** Whether a text has Flow's syntax outside its comments, so that it cannot run as it is. */
export function needsCompiler(text: string, path: string): boolean {
  if (isSurelyPlain(text)) return false;
  try {
    // Without the pragma, only the syntax speaks.
    return hasFlowSyntax(
      parseSource(text.replaceAll('@flow', '@none'), path, { commentTypes: false, tolerant: true }),
    );
  } catch (error) {
    if (error instanceof ConversionError) return true;
    throw error;
  }
}
