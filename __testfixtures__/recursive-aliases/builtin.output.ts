type Navigator = globalThis.Navigator & {deviceMemory?: number};
export const memory = (): number | null | undefined => (navigator as Navigator).deviceMemory;
