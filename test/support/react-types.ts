import { REACT_TYPES, SYNTHETIC_EVENTS } from '../../transforms/tables/react';

const ARGUMENTS = {
  '': 'Node Portal MixedElement FragmentType ReactText MaybeCleanUpFn Interaction ElementType Key',
  '<typeof Sample>': 'Element ElementProps PropsOf ElementConfig ElementRef RefOf Ref',
  "<typeof Sample, 'a'>": 'PropOf',
  '<{a: 1}, {a: 1}>': 'AbstractComponent Config',
};

const argumentsFor = (name) =>
  Object.keys(ARGUMENTS).find((list) => ARGUMENTS[list].split(' ').includes(name)) ?? '<{a: 1}>';

/** A Flow module that uses every entry of the React tables. */
export const everyReactType = [
  "import * as React from 'react';",
  'declare class Sample extends React.Component<{a: 1}> {}',
  ...[...REACT_TYPES.keys()].map((name) => `export type With${name} = React.${name}${argumentsFor(name)};`),
  ...[...SYNTHETIC_EVENTS.keys()].map((name) => `export type With${name} = ${name}<HTMLInputElement>;`),
].join('\n');
