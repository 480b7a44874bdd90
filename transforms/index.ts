import type { Transform } from '../core/transform';
import maybeTypes from './maybe-types';

/** Every transform. Their order plays no part in the result. */
export const transforms: readonly Transform[] = [maybeTypes];
