export enum Tide {Ebb = 'Ebb', Flood = 'Flood'}
export declare namespace Tide {
  function cast(value?: string | null): Tide | undefined;
  function isValid(value?: string | null): value is Tide;
  function members(): IterableIterator<Tide>;
  function getName(value: Tide): string;
}
Object.setPrototypeOf(Tide, {
  cast: (value: Tide) => Tide.isValid(value) ? value : undefined,
  isValid: (value: Tide) => Array.from(Tide.members()).includes(value),
  members: () => [Tide.Ebb, Tide.Flood].values(),
  getName: (value: Tide) => ['Ebb', 'Flood'][Array.from(Tide.members()).indexOf(value)]
});
export enum Gear {Low = 1, High = 5}
export declare namespace Gear {
  function cast(value?: number | null): Gear | undefined;
  function isValid(value?: number | null): value is Gear;
  function members(): IterableIterator<Gear>;
  function getName(value: Gear): string;
}
Object.setPrototypeOf(Gear, {
  cast: (value: Gear) => Gear.isValid(value) ? value : undefined,
  isValid: (value: Gear) => Array.from(Gear.members()).includes(value),
  members: () => [Gear.Low, Gear.High].values(),
  getName: (value: Gear) => ['Low', 'High'][Array.from(Gear.members()).indexOf(value)]
});
export function readTide(raw: string): Tide | undefined {
  return Tide.cast(raw);
}
