// @flow
export type Unit = 'g' | 'kg';

declare export default function weigh(unit: Unit): number;
