import {Suit} from './basic';

export enum Level {
  Low = 1, // the default
  High = 5,
}
export declare namespace Level {
  function cast(value?: number | null): Level | undefined;
  function isValid(value?: number | null): value is Level;
  function members(): IterableIterator<Level>;
  function getName(value: Level): string;
}
Object.setPrototypeOf(Level, {
  cast: (value: Level) => Level.isValid(value) ? value : undefined,
  isValid: (value: Level) => Array.from(Level.members()).includes(value),
  members: () => [Level.Low, Level.High].values(),
  getName: (value: Level) => ['Low', 'High'][Array.from(Level.members()).indexOf(value)]
});
export const Switch: {
  readonly On: true;
  readonly Off: false;
  cast(value?: boolean | null): Switch | undefined;
  isValid(value?: boolean | null): value is Switch;
  members(): IterableIterator<Switch>;
  getName(value: Switch): string;
} = Object.setPrototypeOf({On: true, Off: false}, {
  cast: (value: Switch) => Switch.isValid(value) ? value : undefined,
  isValid: (value: Switch) => Array.from(Switch.members()).includes(value),
  members: () => [Switch.On, Switch.Off].values(),
  getName: (value: Switch) => ['On', 'Off'][Array.from(Switch.members()).indexOf(value)]
});
export type Switch = true | false;
const Marker: {
  readonly Start: symbol;
  readonly End: symbol;
  cast(value?: symbol | null): Marker | undefined;
  isValid(value?: symbol | null): value is Marker;
  members(): IterableIterator<Marker>;
  getName(value: Marker): string;
} = Object.setPrototypeOf({Start: Symbol('Start'), End: Symbol('End')}, {
  cast: (value: Marker) => Marker.isValid(value) ? value : undefined,
  isValid: (value: Marker) => Array.from(Marker.members()).includes(value),
  members: () => [Marker.Start, Marker.End].values(),
  getName: (value: Marker) => ['Start', 'End'][Array.from(Marker.members()).indexOf(value)]
});
type Marker = symbol;
enum Private {Only = 'only'}
enum Size {Small = 's', Large = 'l'}
declare namespace Size {
  function cast(value?: string | null): Size | undefined;
  function isValid(value?: string | null): value is Size;
  function members(): IterableIterator<Size>;
  function getName(value: Size): string;
}
Object.setPrototypeOf(Size, {
  cast: (value: Size) => Size.isValid(value) ? value : undefined,
  isValid: (value: Size) => Array.from(Size.members()).includes(value),
  members: () => [Size.Small, Size.Large].values(),
  getName: (value: Size) => ['Small', 'Large'][Array.from(Size.members()).indexOf(value)]
});
export default Size;

function nested(): unknown {
  const Step: {
    readonly First: 'First';
    readonly Second: 'Second';
    cast(value?: string | null): Step | undefined;
    isValid(value?: string | null): value is Step;
    members(): IterableIterator<Step>;
    getName(value: Step): string;
  } = Object.setPrototypeOf({First: 'First', Second: 'Second'}, {
    cast: (value: Step) => Step.isValid(value) ? value : undefined,
    isValid: (value: Step) => Array.from(Step.members()).includes(value),
    members: () => [Step.First, Step.Second].values(),
    getName: (value: Step) => ['First', 'Second'][Array.from(Step.members()).indexOf(value)]
  });
  type Step = 'First' | 'Second';
  return [Step.cast('Second'), Step.getName(Step.First)];
}

export function results(): unknown {
  
  return [
    [Suit.Hearts, Suit.cast('Spades'), Suit.cast('Clubs'), Suit.isValid('cast'), [...Suit.members()]],
    [Level.cast(5), Level.cast(2), Level.getName(Level.High), [...Level.members()]],
    [Switch.Off, Switch.cast(false), Switch.getName(Switch.On)],
    [String(Marker.End), Marker.isValid(Symbol('End')), Marker.getName(Marker.Start)],
    [Private.Only, Size.getName(Size.Large), nested()],
  ];
}
