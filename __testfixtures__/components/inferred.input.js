// @flow
import * as React from 'react';

export type Rendered<C> = C extends component(...any) renders infer R extends React.Node ? R : empty;
export type Link = ExactReactElement_DEPRECATED<'a'>;
