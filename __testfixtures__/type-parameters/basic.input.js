// @flow
import * as React from 'react';

export const same = <T>(value: T): T => value;
export const Name = <T: {name: string} = {name: string}>(props: T): React.Node => <b>{props.name}</b>;
