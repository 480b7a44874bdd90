// @flow
type Navigator = Navigator & {deviceMemory?: number};
export const memory = (): ?number => (navigator: Navigator).deviceMemory;
