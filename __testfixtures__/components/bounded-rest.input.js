// @flow
import * as React from 'react';

export component Label<P: {text: string, ...}>(ref?: React.RefSetter<HTMLElement>, ...props: P) {
  const {text} = props;
  return <span ref={ref}>{text.trim()}</span>;
}
