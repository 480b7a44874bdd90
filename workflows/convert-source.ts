import { selectTransforms, type Selection } from '../conversion/select-transforms';
import { convertText, type Conversion } from '../core/convert';
import type { Settings } from '../core/settings';

export interface ConvertSourceOptions extends Selection {
  /** The file's name, which decides the extension: `a.js.flow` gives `.d.ts`. Nothing is read from the disk. */
  path?: string;
  settings?: Partial<Settings>;
  /** The text is a library definition, whose declarations are global. */
  isLibdef?: boolean;
}

/** Converts one file's text and verifies the result. Throws a ConversionError, with the line and column. */
export function convertSource(text: string, options: ConvertSourceOptions = {}): Conversion {
  const { path = 'input.js', settings, isLibdef } = options;
  const bom = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  const conversion = convertText(text.slice(bom.length), path, {
    ...selectTransforms(options),
    settings,
    isLibdef,
  });
  return { ...conversion, code: bom + conversion.code };
}
