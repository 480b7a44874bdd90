import * as React from 'react';

export const same = <T,>(value: T): T => value;
export const Name = <T extends {name: string} = {name: string}>(props: T): React.ReactNode => <b>{props.name}</b>;
