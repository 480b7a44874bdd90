import * as React from 'react';
export const wrap = <Item,>(item: Item): Array<Item> => [item];
export const nameOf = <Row extends {readonly name: string}>(row: Row): string => row.name;
export const Rule = (): React.ReactNode => <hr />;
