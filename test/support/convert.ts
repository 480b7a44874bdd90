import { convertText } from '../../core/convert';
import { transforms } from '../../transforms';

/** Converts a file on its own, with every transform and verification. */
export const convert = (
  text,
  { path = 'input.js', ...options }: Record<string, unknown> & { path?: string } = {},
) => convertText(text, path, { transforms, ...options });

export const findingIds = (text, options?) => convert(text, options).findings.map(({ id }) => id);

/** The error that some work throws. */
export function failureOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}
