// @flow
import {Suit} from './basic';

export enum Level of number {
  Low = 1, // the default
  High = 5,
  ...
}
export enum Switch {On = true, Off = false}
enum Marker of symbol {Start, End}
enum Private {Only = 'only'}
export default enum Size of string {Small = 's', Large = 'l'}

function nested(): mixed {
  enum Step {First, Second}
  return [Step.cast('Second'), Step.getName(Step.First)];
}

export function results(): mixed {
  
  return [
    [Suit.Hearts, Suit.cast('Spades'), Suit.cast('Clubs'), Suit.isValid('cast'), [...Suit.members()]],
    [Level.cast(5), Level.cast(2), Level.getName(Level.High), [...Level.members()]],
    [Switch.Off, Switch.cast(false), Switch.getName(Switch.On)],
    [String(Marker.End), Marker.isValid(Symbol('End')), Marker.getName(Marker.Start)],
    [Private.Only, Size.getName(Size.Large), nested()],
  ];
}
