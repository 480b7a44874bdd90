import type {Source} from './basic';

declare const source: Source<1>;
export const wider: Source<number> = source;
// @ts-expect-error
source.next = () => 1;
