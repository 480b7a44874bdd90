// @flow
/** @jsxRuntime classic */
/** @jsx shape */
export type Shape = {kind: string, size: number};

export function shape(kind: 'circle' | 'square', props: {size: number}): Shape {
  return {kind, size: props.size};
}

export const tile: Shape = <square size={2} />;
