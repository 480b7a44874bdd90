import * as React from 'react';

export type Rendered<C> = C extends ((props: any) => (infer R extends React.ReactNode)) ? R : never;
export type Link = React.ReactElement<React.ComponentProps<'a'>>;
