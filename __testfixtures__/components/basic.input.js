// @flow
import * as React from 'react';

export component Badge(label: string, size: number = 1, 'data-id' as id?: string) renders React.Node {
  return <b data-id={id}>{label.repeat(size)}</b>;
}
