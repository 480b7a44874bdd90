import {fare} from '../casts/nullish-parens';
import type {Curve} from 'made-up-plotter.js';
export const cost = (curve: Curve): number => fare(2);
