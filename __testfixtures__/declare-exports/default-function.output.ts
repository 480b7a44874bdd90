export type Unit = 'g' | 'kg';

declare module './default-function' {
  export default function weigh(unit: Unit): number;
}
