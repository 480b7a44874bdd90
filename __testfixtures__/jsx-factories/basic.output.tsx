/** @jsxRuntime classic */
/** @jsx shape */
export type Shape = {kind: string, size: number};

export function shape(kind: 'circle' | 'square', props: {size: number}): Shape {
  return {kind, size: props.size};
}
export declare namespace shape {
  namespace JSX {
    type Element = ReturnType<typeof shape>;
    type ElementType = Parameters<typeof shape>[0];
    type IntrinsicElements = Record<string, Parameters<typeof shape>[1]>;
  }
}

export const tile: Shape = <square size={2} />;
