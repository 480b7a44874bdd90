import * as React from 'react';

export function Badge({label, size = 1, 'data-id': id}: {label: string, size?: number, 'data-id'?: string}): React.ReactNode {
  return <b data-id={id}>{label.repeat(size)}</b>;
}
