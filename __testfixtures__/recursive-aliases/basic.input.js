// @flow
type Table<V> = {[string]: V};
export type Json = string | number | Array<Json> | Table<Json>;
