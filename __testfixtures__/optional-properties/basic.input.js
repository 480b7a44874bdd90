// @flow
export type Lamp = {lumens?: number, onDim?: () => void, name?: ?string};
export const spare: Lamp = {lumens: undefined, onDim: undefined};
