// New values, written in the style of the file that they go into.
import { quoted, type Style } from '../../core/style';

/** JavaScript that goes into a config as it is. */
export class Code {
  constructor(readonly text: string) {}
}

export type Data = string | number | boolean | null | RegExp | Code | readonly Data[] | DataObject;
export interface DataObject {
  readonly [key: string]: Data | undefined;
}

export interface ConfigStyle extends Style {
  isJson: boolean;
  newline: string;
  trailingComma: ',' | '';
}

const WIDTH = 90;

export const isDataObject = (data: unknown): data is DataObject =>
  typeof data === 'object' &&
  data !== null &&
  !Array.isArray(data) &&
  !(data instanceof RegExp || data instanceof Code);

export const printKey = (key: string, layout: ConfigStyle): string =>
  layout.isJson || !/^[a-z_$][\w$]*$/i.test(key) ? quoted(key, layout) : key;

/** `indent` is that of the line on which the value starts. Without it, the value stays on one line. */
export function print(data: Data, layout: ConfigStyle, indent?: string): string {
  if (data instanceof Code) return data.text;
  if (typeof data === 'string') return quoted(data, layout);
  if (typeof data !== 'object' || data === null || data instanceof RegExp) return String(data);
  const isObject = isDataObject(data);
  const partsAt = (inner?: string): string[] =>
    isObject
      ? Object.entries(data).flatMap(([key, value]) =>
          value === undefined ? [] : `${printKey(key, layout)}: ${print(value, layout, inner)}`,
        )
      : data.map((item) => print(item, layout, inner));
  const [open, close, space] = isObject ? ['{', '}', layout.braceSpace] : ['[', ']', ''];
  const parts = partsAt();
  if (parts.length === 0) return open + close;
  const flat = `${open}${space}${parts.join(', ')}${space}${close}`;
  if (indent === undefined || (indent.length + flat.length <= WIDTH - 20 && !(isObject && layout.isJson)))
    return flat;
  const inner = indent + layout.indent;
  const lines = partsAt(inner).map((part) => layout.newline + inner + part);
  return `${open}${lines.join(',')}${layout.trailingComma}${layout.newline}${indent}${close}`;
}
