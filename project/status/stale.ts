import { dirname, join } from 'node:path';
import { readIfPossible } from '../../disk/read';
import { hashOf, markerOf } from '../marker';

/** Whether `path` is a generated file whose source has changed, or is gone, since it was generated. */
export function isStale(path: string): boolean {
  const marker = markerOf(readIfPossible(path)?.text ?? '');
  if (marker?.hash === undefined) return false;
  const source = readIfPossible(join(dirname(path), marker.source));
  return source === undefined || hashOf(source.text) !== marker.hash;
}
