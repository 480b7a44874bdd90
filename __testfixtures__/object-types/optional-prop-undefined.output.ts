export type Lamp = {lumens?: number, onDim?: (level: number) => void};
export const spare: Lamp = {lumens: undefined, onDim: undefined};
