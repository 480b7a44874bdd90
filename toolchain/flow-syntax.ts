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

const MAY_HAVE_BARE_FIELD = /\bclass\b[^]*^\s+(static )?[\w$]+;/m;

/** Babel 7's Flow preset also strips a field without a value from plain JavaScript, where it would set `undefined`. */
export function hasBareField(text: string, path: string): boolean {
  try {
    return (
      MAY_HAVE_BARE_FIELD.test(text) &&
      parseSource(text, path, { commentTypes: false, tolerant: true })
        .nodes('PropertyDefinition')
        .some(({ value }) => !value)
    );
  } catch (error) {
    if (error instanceof ConversionError) return true;
    throw error;
  }
}
