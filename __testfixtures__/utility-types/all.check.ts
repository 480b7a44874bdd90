// Today's Flow no longer has most of these types.
import type {Equal, Expect} from '../expect';
import type * as All from './all';
import type {Key} from './basic';

export type Checks = [
  Expect<Equal<Key | All.OldKeys, 'name' | 'size'>>,
  Expect<Equal<All.Value, string | number>>,
  Expect<Equal<All.LongValue, 'one' | 'two' | 'three'>>,
  Expect<Equal<All.Others, {name: string}>>,
  Expect<Equal<All.Some, {name?: string; size?: number}>>,
  Expect<Equal<All.Shape, {name?: string; size?: number}>>,
  Expect<Equal<All.Sure | All.Name | All.Sub, string>>,
  Expect<Equal<All.Item, string | number>>,
  Expect<Equal<All.Mirror, {name: 'name'; size: 'size'}>>,
  Expect<Equal<All.Same, {name: string; size: number}>>,
  Expect<Equal<keyof All.Module, 'fail'>>,
  Expect<Equal<All.Lists, [readonly 1[], ReadonlyMap<1, 2>, ReadonlySet<3>]>>,
  Expect<Equal<All.EngineClass['count'], number>>,
];
export const configs: All.Config[] = [{name: 'a'}, {name: 'a', size: 1}];
// @ts-expect-error
export const nameless: All.Config = {size: 1};
// @ts-expect-error
export const wrongSize: All.Config = {name: 'a', size: 'big'};
