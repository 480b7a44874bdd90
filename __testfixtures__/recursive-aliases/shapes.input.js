// @flow
type Maybe<+T> = T | Readonly<{kind: 'maybe', inner: T}>;
type ListOf<+T> = Readonly<{kind: 'list', item: T}>;
export type Shape = Readonly<{kind: 'text'}> | ListOf<Maybe<Shape>>;

type Holding<V> = {value: V};
export type Group<Id> = {id: Id, ...Holding<Field<Id>>};
export type Field<Id> = Group<Id> | null;

export type ListRef<T = TypeRef> = {list: T};
export type TypeRef = string | ListRef<>;
