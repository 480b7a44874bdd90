type Table<V> = {[key: string]: V};
export type Json = string | number | Array<Json> | JsonTable;
interface JsonTable extends Table<Json> {}
