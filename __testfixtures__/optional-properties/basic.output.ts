export type Lamp = {lumens?: number | undefined, onDim?: (() => void) | undefined, name?: string | null | undefined};
export const spare: Lamp = {lumens: undefined, onDim: undefined};
