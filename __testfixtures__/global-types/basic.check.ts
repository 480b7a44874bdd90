// Today's Flow no longer ships these globals.
import type {Job} from './basic';

declare const job: Job;
export const timer: Job['timer'] = setTimeout(() => {}, 1);
export const caption: Job['caption'] = 5;
export const steps: Array<string> = [...job.steps];
// @ts-expect-error
export const text: Job['timer'] = 'soon';
// @ts-expect-error
export const nothing: Job['caption'] = null;
// @ts-expect-error
export const numbers: Array<number> = [...job.steps];
// @ts-expect-error
export const collator: Job['collator'] = 1;
