import type {Unit} from './basic';
import Thermometer from './basic';

export const unit: Unit = 'C';
export const reading: number = new Thermometer().read(unit);
// @ts-expect-error
export const kelvin: Unit = 'K';
// @ts-expect-error
export const text: string = new Thermometer().read(unit);
