// The types that flow-typed, or a package's own Flow source, has under another name or with other arguments than its typings.
// In a target, `$1` is the first type argument, and `@Name` is a type of the library's typings.

export interface Library {
  /** The specifiers that Flow code imports these from. */
  modules: RegExp;
  /** The module that the targets come from, if it is another. */
  home?: string;
  /** A target, or a target and what stands for each argument that is left out. */
  types?: Readonly<Record<string, string | readonly [target: string, ...defaults: string[]]>>;
  /** The type arguments of a function's calls. An empty list leaves them to inference. */
  calls?: Readonly<Record<string, string>>;
}

const same = (names: string, list = ''): Record<string, string> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, `@${name}${list}`]));
const inferred = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, '']));

const REDUX: Library[] = [
  {
    modules: /^redux$/,
    types: {
      Store: '@Store<$1, $2>',
      DispatchAPI: '@Dispatch<$1>',
      MiddlewareAPI: ['@MiddlewareAPI<$3, $1>', 'any', 'any', '@Dispatch<$2>'],
      Middleware: ['@Middleware<object, $1, $3>', 'any', 'any', '@Dispatch<$2>'],
      CombinedReducer: '@Reducer<$1, $2>',
      ActionCreator: '@ActionCreator<$1>',
      ActionCreators: '@ActionCreatorsMapObject<$2>',
      ...same('StoreCreator StoreEnhancer'),
    },
    calls: inferred('createStore applyMiddleware combineReducers bindActionCreators'),
  },
  {
    modules: /^react-redux$/,
    types: {
      Connector: '@InferableComponentEnhancerWithProps<$2, $1>',
      MapStateToProps: '@MapStateToProps<$3, $2, $1>',
      MapDispatchToProps: '@MapDispatchToProps<$3, $2>',
    },
    calls: inferred('connect useStore'),
  },
];

const STYLES: Library[] = [
  {
    modules: /^styled-components(\/native|\/macro)?$/,
    home: 'styled-components',
    types: {
      StyledComponent: '@StyledComponent<any, $2, $1>',
      CSSRules: '@FlattenInterpolation<any>',
      InterpolationBase: '@SimpleInterpolation',
      KeyFrames: '@Keyframes',
      Styles: '@CSSObject',
      PropsWithTheme: '@ThemedStyledProps<$1, $2>',
    },
    calls: inferred('withTheme useTheme'),
  },
  {
    modules: /^@emotion\/styled(-base)?$/,
    // Emotion 10 wants all three arguments, and 11 takes them.
    types: { StyledComponent: '@StyledComponent<$1, object, object>' },
  },
];

const native = (file: string, types: Library['types']): Library => ({
  modules: new RegExp(`^react-native/Libraries/(\\w+/)*${file}(\\.js)?$`),
  home: 'react-native',
  types,
});
const nativeEvents = (prefix: string, names: string): Record<string, string> =>
  Object.fromEntries(
    names.split(' ').map((name) => [`${name}Event`, `@NativeSyntheticEvent<@${prefix}${name}EventData>`]),
  );

const REACT_NATIVE: Library[] = [
  native('StyleSheet(Types)?', {
    ...Object.fromEntries(
      ['View', 'Text', 'Image'].flatMap((kind) => [
        [`${kind}Style`, `@${kind}Style`],
        [`____${kind}Style_Internal`, `@${kind}Style`],
        [`${kind}StyleProp`, `@StyleProp<@${kind}Style>`],
        [`____${kind}StyleProp_Internal`, `@StyleProp<@${kind}Style>`],
      ]),
    ),
    DangerouslyImpreciseStyle: 'Partial<@ViewStyle & @TextStyle & @ImageStyle>',
    DangerouslyImpreciseStyleProp: '@StyleProp<@ViewStyle | @TextStyle | @ImageStyle>',
    ____ColorValue_Internal: '@ColorValue',
    ...same('ColorValue'),
  }),
  native('CoreEventTypes', {
    SyntheticEvent: '@NativeSyntheticEvent<$1>',
    PressEvent: '@GestureResponderEvent',
    Layout: '@LayoutRectangle',
    LayoutEvent: '@LayoutChangeEvent',
    ScrollEvent: '@NativeSyntheticEvent<@NativeScrollEvent>',
    TextLayout: '@TextLayoutLine',
    ...nativeEvents('', 'TextLayout'),
    FocusEvent: '@NativeSyntheticEvent<@TargetedEvent>',
    BlurEvent: '@NativeSyntheticEvent<@TargetedEvent>',
  }),
  native('ViewPropTypes', {
    ViewProps: '@ViewProps',
    ViewLayout: '@LayoutRectangle',
    ViewLayoutEvent: '@LayoutChangeEvent',
  }),
  native('TextInput', {
    Props: '@TextInputProps',
    KeyboardType: '@KeyboardTypeOptions',
    ReturnKeyType: '@ReturnKeyTypeOptions',
    EditingEvent: '@NativeSyntheticEvent<@TextInputEndEditingEventData>',
    BlurEvent: '@NativeSyntheticEvent<@TextInputFocusEventData>',
    ...nativeEvents('TextInput', 'Change Focus KeyPress SelectionChange ContentSizeChange'),
  }),
  ...['ScrollView', 'Pressable', 'Modal', 'Switch'].map((name) => native(name, { Props: `@${name}Props` })),
  native('TextProps', same('TextProps')),
  native('ImageProps', {
    ImageProps: '@ImageProps',
    ImageLoadEvent: '@NativeSyntheticEvent<@ImageLoadEventData>',
  }),
  native('ImageSource', { ImageSource: '@ImageSourcePropType', ...same('ImageURISource') }),
  native('EdgeInsetsPropType', { EdgeInsetsProp: '@Insets' }),
  native(
    'ViewAccessibility',
    same('AccessibilityRole AccessibilityState AccessibilityValue AccessibilityActionEvent'),
  ),
  native('ViewabilityHelper', same('ViewToken ViewabilityConfig')),
  native('EventEmitter', same('EventSubscription')),
];

const NODE: Library[] = [
  { modules: /^(node:)?http$/, types: same('Agent ClientRequest IncomingMessage') },
  { modules: /^(node:)?https$/, home: 'http', types: same('ClientRequest IncomingMessage ServerResponse') },
  { modules: /^(node:)?fs$/, home: 'fs/promises', types: same('FileHandle') },
];

export const LIBRARIES: readonly Library[] = [...REDUX, ...STYLES, ...REACT_NATIVE, ...NODE];

/** Jest's globals. Flow gives a mock its arguments first, and TypeScript its result. */
export const JEST_CALLS: Readonly<Record<string, string>> = {
  fn: '$2, $1...',
  spyOn: '',
};
