import type {Panel} from './globals';

export const body: Panel['body'] = 'text';
export const write = (box: Panel['box']): number => (box.current = 2);
export const setter: Panel['setter'] = (date: Date | null) => {};
// @ts-expect-error
export const object: Panel['body'] = {};
// @ts-expect-error
export const icon: Panel['icon'] = (props: {size: string}) => null;
