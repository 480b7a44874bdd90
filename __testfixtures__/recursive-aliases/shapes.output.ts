type Maybe<T> = T | Readonly<{kind: 'maybe', inner: T}>;
type ListOf<T> = Readonly<{kind: 'list', item: T}>;
export type Shape = Readonly<{kind: 'text'}> | ShapeListOf;
interface ShapeListOf extends ListOf<Maybe<Shape>> {}

type Holding<V> = {value: V};
export type Group<Id> = GroupHolding<Id> & {id: Id};
interface GroupHolding<Id> extends Holding<Field<Id>> {}
export type Field<Id> = Group<Id> | null;

export type ListRef<T = TypeRef> = {list: T};
export type TypeRef = string | TypeRefList;
interface TypeRefList extends ListRef {}
