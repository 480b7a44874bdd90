import {Tag} from './basic';

const tag = new Tag(1);
export const parts: [number, string, string, number[]] = [tag(), tag.name, Tag('a')(), [...tag]];
// @ts-expect-error
Tag.count = 2;
// @ts-expect-error
Tag(1);
