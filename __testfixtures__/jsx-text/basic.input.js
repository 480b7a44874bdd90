// @flow
import * as React from 'react';
export const results = (): mixed => (<p>Home > Shop {1} <b>a</b> }</p>).props.children.filter((each: mixed) => typeof each === 'string');
