import type ClockValue from './clock';
type Clock = typeof ClockValue;
export const tick = ({Clock}: {Clock: Clock}): number => Clock.now();
