type Draft = {serial: string, title: string};
export type Saved = Omit<Draft, 'serial'> & {serial: number};
export type Reset = Draft;
export const saved: Saved = {serial: 7, title: 'Moss'};
export const reset: Reset = {serial: 'none', title: 'Fern'};
