import * as React from 'react';
export const results = (): unknown => (<p>Home &gt; Shop {1} <b>a</b> &#125;</p>).props.children.filter((each: unknown) => typeof each === 'string');
