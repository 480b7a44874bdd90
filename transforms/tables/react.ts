// Flow's React types. Every target exists in both @types/react 18 and 19.
import type { Node } from '../../core/ast';
import { code, copyOf, functionType, indexed, intersection, union, type Part } from '../../core/fragment';
import type { HelperNeed } from '../../core/needs';
import { is } from '../../core/nodes';

export interface ReactContext {
  /** The type that the entry's `name` stands for, applied. */
  own(...typeArguments: Part[]): Part;
  /** Any other type of React's. */
  react(name: string, ...typeArguments: Part[]): Part;
  helper(need: HelperNeed, ...typeArguments: Part[]): Part;
  /** The argument as one that TypeScript knows to be a component. */
  component(type: Node): Part;
  /** The instances of `typeof C`, if that is a class. */
  instanceOf(type: Node): Part | undefined;
  withDefaults(props: Node, defaults: Node): Part;
}

export interface ReactEntry {
  /** The type in @types/react that takes the place of an imported name. */
  name?: string;
  /** How the arguments change. Without this they stay as they are written. */
  rewrite?(context: ReactContext, first: Node | undefined, second: Node | undefined): Part;
}

const CHILDREN_ARRAY: HelperNeed = {
  helper: 'ChildrenArray',
  declare: (name) => `type ${name}<T> = T | ReadonlyArray<${name}<T>>`,
};

const saysNothing = (type: Node | undefined): type is undefined =>
  !type ||
  is(
    type,
    'AnyTypeAnnotation',
    'ExistsTypeAnnotation',
    'MixedTypeAnnotation',
    'UnknownTypeAnnotation',
    'EmptyTypeAnnotation',
  );

const withoutArguments = (name: string): ReactEntry => ({ name, rewrite: ({ own }) => own() });
const ofComponent = (name: string): ReactEntry => ({
  name,
  rewrite: ({ own, component }, type) => (saysNothing(type) ? 'any' : own(component(type))),
});
const refOf: ReactEntry = {
  name: 'ComponentRef',
  rewrite: ({ own, component, instanceOf }, type) =>
    saysNothing(type) ? 'any' : (instanceOf(type) ?? own(component(type))),
};
const ofProps = (name: string): ReactEntry => ({ name, rewrite: ({ own }, props) => own(props ?? 'any') });

/** Flow's `Element` takes the component, and TypeScript's takes its props. */
const element: ReactEntry = {
  name: 'ReactElement',
  rewrite: ({ own, react, component }, type, props) =>
    own(props ?? (saysNothing(type) ? 'any' : react('ComponentProps', component(type)))),
};

export const REACT_TYPES: ReadonlyMap<string, ReactEntry> = new Map(
  Object.entries<ReactEntry>({
    Node: { name: 'ReactNode' },
    Portal: { name: 'ReactPortal' },
    MixedElement: withoutArguments('ReactElement'),
    Element: element,
    ElementProps: ofComponent('ComponentProps'),
    PropsOf: ofComponent('ComponentProps'),
    PropOf: {
      name: 'ComponentProps',
      rewrite: ({ own }, component, key) => indexed(own(component ?? 'any'), key ?? 'string'),
    },
    // Unlike `ElementProps`, this leaves out the props that have defaults.
    ElementConfig: {
      name: 'ComponentProps',
      rewrite: ({ own, react, component }, type) =>
        saysNothing(type) ? 'any' : react('JSX.LibraryManagedAttributes', type, own(copyOf(component(type)))),
    },
    ElementRef: refOf,
    RefOf: refOf,
    Ref: {
      name: 'Ref',
      rewrite: ({ own, react, component, instanceOf }, type) =>
        own(saysNothing(type) ? 'any' : (instanceOf(type) ?? react('ComponentRef', component(type)))),
    },
    RefSetter: { name: 'Ref' },
    // `RefObject` is read-only and nullable in React 18's types, and neither in Flow.
    RefObject: { name: 'MutableRefObject' },
    AbstractComponent: {
      name: 'ComponentType',
      rewrite: ({ own, react }, props, instance) =>
        own(
          saysNothing(instance)
            ? (props ?? 'any')
            : intersection(props ?? 'any', react('RefAttributes', instance)),
        ),
    },
    StatelessFunctionalComponent: ofProps('FunctionComponent'),
    FragmentType: { name: 'ExoticComponent' },
    ReactSetStateFunction: {
      name: 'Dispatch',
      rewrite: ({ own, react }, state) => own(react('SetStateAction', state ?? 'any')),
    },
    ReactText: { rewrite: () => union('string', 'number') },
    ChildrenArray: { rewrite: ({ helper }, child) => helper(CHILDREN_ARRAY, child ?? 'any') },
    Config: {
      rewrite: ({ withDefaults }, props, defaults) =>
        props && defaults ? withDefaults(props, defaults) : 'any',
    },
    MaybeCleanUpFn: { rewrite: () => union('void', functionType('', 'void')) },
    Interaction: { rewrite: () => code`{name: string; timestamp: number}` },
    ...Object.fromEntries(
      ['ComponentType', 'ElementType', 'Key', 'Context', 'Component', 'PureComponent'].map((name) => [
        name,
        { name },
      ]),
    ),
  }),
);

/** Flow's globals `SyntheticMouseEvent` and kin, by the name of their counterpart and whether it takes the native event. */
export const SYNTHETIC_EVENTS: ReadonlyMap<string, { name: string; takesEvent: boolean }> = new Map([
  ['SyntheticEvent', { name: 'SyntheticEvent', takesEvent: true }],
  ['SyntheticUIEvent', { name: 'UIEvent', takesEvent: true }],
  ['SyntheticMouseEvent', { name: 'MouseEvent', takesEvent: true }],
  // Flow's has an input element as its target, as only `ChangeEvent` does.
  ['SyntheticInputEvent', { name: 'ChangeEvent', takesEvent: false }],
  ...[
    'Animation',
    'Clipboard',
    'Composition',
    'Drag',
    'Focus',
    'Keyboard',
    'Pointer',
    'Touch',
    'Transition',
    'Wheel',
  ].map((kind) => [`Synthetic${kind}Event`, { name: `${kind}Event`, takesEvent: false }] as const),
]);
