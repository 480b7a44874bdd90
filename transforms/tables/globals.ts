// The global types of Flow's own library definitions that TypeScript has under another name, or not at all.
// In a target, `$1` is the first type argument, and `<...>` stands for the arguments as they are written.
// `module:Name` is a type of one of Node's modules.

const each = (names: string, target: (name: string) => string): Record<string, string> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, target(name)]));

const NUMBER_ARRAYS =
  'Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array';

const LANGUAGE: Record<string, string> = {
  TimeoutID: 'ReturnType<typeof setTimeout>',
  IntervalID: 'ReturnType<typeof setInterval>',
  ImmediateID: 'ReturnType<typeof setImmediate>',
  AnimationFrameID: 'ReturnType<typeof requestAnimationFrame>',
  IdleCallbackID: 'ReturnType<typeof requestIdleCallback>',
  Stringish: '{toString(): string}',
  ...each('$TEMPORARY$string $TEMPORARY$number $TEMPORARY$bigint $TEMPORARY$boolean', (name) =>
    name.slice('$TEMPORARY$'.length),
  ),
  $TEMPORARY$object: 'Readonly<...>',
  $TEMPORARY$array: 'ReadonlyArray<...>',
  $CharSet: 'string',
  Object$GetPrototypeOf: 'typeof Object.getPrototypeOf',
  Object$SetPrototypeOf: 'typeof Object.setPrototypeOf',
  $NotNullOrVoid: 'NonNullable<unknown>',
  $ArrayLike: 'ArrayLike<$1> & Iterable<$1>',
  $ArrayBufferView: `${NUMBER_ARRAYS} | DataView`,
  $TypedArray: NUMBER_ARRAYS,
  $TypedArrayNumber: NUMBER_ARRAYS,
  $SharedIntegerTypedArray: 'Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array',
  // Flow's iterators are also iterable.
  Iterator: 'IterableIterator<...>',
  AsyncIterator: 'AsyncIterableIterator<...>',
  $Iterator: 'IterableIterator<...>',
  $IteratorProtocol: 'Iterator<...>',
  $Iterable: 'Iterable<...>',
  $Generator: 'Generator<...>',
  $AsyncIterator: 'AsyncIterableIterator<...>',
  $AsyncIterable: 'AsyncIterable<...>',
  TupleIterator: 'IterableIterator<...>',
  $SettledPromiseResult: 'PromiseSettledResult<...>',
  ...each('$ReadOnlyWeakMap ReadonlyWeakMap', () => "Pick<WeakMap<$1, $2>, 'get' | 'has'>"),
  ...each('$ReadOnlyWeakSet ReadonlyWeakSet', () => "Pick<WeakSet<$1>, 'has'>"),
  WeaklyReferenceable: 'WeakKey',
  PropertyDescriptor: 'PropertyDescriptor',
  RegExp$matchResult: 'RegExpMatchArray',
  RegExp$flags: 'string',
  TaggedTemplateLiteralArray: 'TemplateStringsArray',
  CallSite: 'NodeJS.CallSite',
  Proxy$traps: 'ProxyHandler<...>',
  Proxy$revocable: '{proxy: $1; revoke(): void}',
  Proxy: '$1',
  Import$Meta: 'ImportMeta',
  Object$Assign: 'typeof Object.assign',
  Object$FromEntries: 'typeof Object.fromEntries',
  EnumRepresentationTypes: 'string | number | symbol | boolean | bigint',
  EnumValue: 'string | number | symbol | boolean | bigint',
  ...each(
    `$SymbolHasInstance $SymbolIsConcatSpreadable $SymbolIterator $SymbolMatch $SymbolMatchAll $SymbolReplace $SymbolSearch
    $SymbolSpecies $SymbolSplit $SymbolToPrimitive $SymbolToStringTag $SymbolUnscopables $SymbolDispose $SymbolAsyncDispose`,
    (name) => `typeof Symbol.${name.slice('$Symbol'.length).replace(/^./, (first) => first.toLowerCase())}`,
  ),
  ...each(
    `Intl$Collator Intl$CollatorOptions Intl$DateTimeFormat Intl$DateTimeFormatOptions Intl$NumberFormat Intl$NumberFormatOptions
    Intl$PluralRules Intl$PluralRulesOptions WebAssembly$Module WebAssembly$Instance WebAssembly$Memory WebAssembly$Table
    WebAssembly$CompileError WebAssembly$LinkError WebAssembly$RuntimeError`,
    (name) => name.replace('$', '.'),
  ),
  Intl$Locale: 'string',
  Intl$Locales: 'string | string[]',
  Intl$PluralRule: 'Intl.LDMLPluralRule',
  FormatToPartsType: 'Intl.DateTimeFormatPartTypes',
  ImportObject: 'WebAssembly.Imports',
  ResultObject: 'WebAssembly.WebAssemblyInstantiatedSource',
  ...each('ImportExportKind MemoryDescriptor TableDescriptor', (name) => `WebAssembly.${name}`),
};

const JEST: Record<string, string> = {
  JestMockFn: 'jest.Mock<$2, $1...>',
  JestDoneFn: 'jest.DoneCallback',
  JestExpectType: 'jest.JestMatchers<unknown>',
  JestObjectType: 'typeof jest',
  JestMatcher: 'jest.CustomMatcher',
  JestMatcherResult: 'jest.CustomMatcherResult',
  JestAsymmetricEqualityType: 'jest.AsymmetricMatcher',
  JestTestName: 'string',
};

const EVENT_KINDS =
  'Mouse Focus Keyboard Input Touch Wheel Progress Drag Pointer Animation Clipboard Transition Message BeforeUnload Storage';

const eventTypes = (kind: string, event = `${kind}Event`): Record<string, string> => ({
  [`${kind}EventHandler`]: `(event: ${event}) => unknown`,
  [`${kind}EventListener`]: `((event: ${event}) => unknown) | {handleEvent(event: ${event}): unknown}`,
  [`${kind}EventTypes`]: `keyof {[K in keyof WindowEventMap as WindowEventMap[K] extends ${event} ? K : never]: K}`,
});

const BROWSER: Record<string, string> = {
  ...Object.assign({}, ...EVENT_KINDS.split(' ').map((kind) => eventTypes(kind))),
  ...eventTypes('AbortProgress', 'ProgressEvent'),
  EventHandler: '(event: Event) => unknown',
  EventListenerOptionsOrUseCapture: 'boolean | AddEventListenerOptions',
  ...each(
    `Event$Init CustomEvent$Init UIEvent$Init WheelEvent$Init KeyboardEvent$Init InputEvent$Init ClipboardEvent$Init
    TransitionEvent$Init AnimationPlaybackEvent$Init MIDIMessageEvent$Init MIDIConnectionEvent$Init AudioProcessingEvent$Init
    OfflineAudioCompletionEvent$Init SpeechSynthesisEvent$Init SpeechSynthesisErrorEvent$Init`,
    (name) => name.replace('$', ''),
  ),
  MouseEvent$MouseEventInit: 'MouseEventInit',
  PointerEvent$PointerEventInit: 'PointerEventInit',
  NodeList: 'NodeListOf<...>',
  HTMLCollection: 'HTMLCollectionOf<...>',
  ...each('NodeIterator TreeWalker MediaKeyStatusMap', (name) => name),
  NodeFilterCallback: '(node: Node) => number',
  NodeFilterInterface: 'NodeFilter',
  Image: 'HTMLImageElement',
  Audio: 'HTMLAudioElement',
  ClientRectList: 'DOMRectList',
  DOMError: 'DOMException',
  BufferDataSource: 'BufferSource',
  VertexAttribFVSource: 'Float32List',
  ElementRegistrationOptions: 'ElementDefinitionOptions',
  CanvasDrawingStyles: 'CanvasPathDrawingStyles & CanvasTextDrawingStyles',
  Position: 'GeolocationPosition',
  Coordinates: 'GeolocationCoordinates',
  PositionError: 'GeolocationPositionError',
  IntersectionObserverOptions: 'IntersectionObserverInit',
  MutationObserverInitRequired: 'MutationObserverInit',
  MediaQueryListListener: '(event: MediaQueryListEvent) => void',
  DisplayMediaStreamConstraints: 'DisplayMediaStreamOptions',
  LongRange: 'ULongRange',
  ConstrainLongRange: 'ConstrainULongRange',
  VisibilityState: 'DocumentVisibilityState',
  CacheType: 'RequestCache',
  CredentialsType: 'RequestCredentials',
  ModeType: 'RequestMode',
  RedirectType: 'RequestRedirect',
  ReferrerPolicyType: 'ReferrerPolicy',
  RequestOptions: 'RequestInit',
  ResponseOptions: 'ResponseInit',
  ...each('TextEncoder$availableEncodings TextDecoder$availableEncodings', () => 'string'),
  TextEncodeOptions: 'TextDecodeOptions',
  PipeToOptions: 'StreamPipeOptions',
  WritableStreamController: 'WritableStreamDefaultController',
  WritableStreamWriter: 'WritableStreamDefaultWriter',
  ReadableStreamController: 'ReadableStreamDefaultController',
  ReadableStreamReader: 'ReadableStreamDefaultReader',
  IDBEnvironment: '{indexedDB: IDBFactory}',
  IDBDirection: 'IDBCursorDirection',
  ...each(
    'CredMgmtCredential CredMgmtCredentialRequestOptions CredMgmtCredentialCreationOptions CredMgmtCredentialsContainer',
    (name) => name.slice('CredMgmt'.length),
  ),
};

const NODE: Record<string, string> = {
  ...each(
    `child_process$ChildProcess crypto$DiffieHellman crypto$ECDH crypto$Hash crypto$Hmac crypto$Sign crypto$Verify dgram$Socket
    events$EventEmitter domain$Domain http$Agent http$IncomingMessage http$ClientRequest http$ServerResponse http$Server
    https$Server net$Socket net$Server readline$Interface stream$Stream stream$Readable stream$Writable stream$Duplex
    stream$Transform stream$PassThrough tty$ReadStream tty$WriteStream string_decoder$StringDecoder tls$TLSSocket tls$Server
    util$InspectOptions vm$Script vm$Context vm$ScriptOptions vm$CreateContextOptions vm$CompileFunctionOptions`,
    (name) => name.replace('$', ':'),
  ),
  ErrnoError: 'NodeJS.ErrnoException',
  Process: 'NodeJS.Process',
  process$CPUUsage: 'NodeJS.CpuUsage',
  module$Module: 'NodeJS.Module',
  Node$Buffer: 'typeof Buffer',
  buffer$NonBufferEncoding: 'BufferEncoding',
  buffer$Encoding: "BufferEncoding | 'buffer'",
  child_process$Error: 'child_process:ExecException',
  child_process$Handle: 'child_process:SendHandle',
  child_process$execOpts: 'child_process:ExecOptions',
  child_process$execSyncOpts: 'child_process:ExecSyncOptions',
  child_process$execFileOpts: 'child_process:ExecFileOptions',
  child_process$execFileSyncOpts: 'child_process:ExecFileSyncOptions',
  child_process$forkOpts: 'child_process:ForkOptions',
  child_process$spawnOpts: 'child_process:SpawnOptions',
  child_process$spawnSyncOpts: 'child_process:SpawnSyncOptions',
  crypto$Cipher: 'crypto:Cipher',
  crypto$Decipher: 'crypto:Decipher',
  crypto$key: 'crypto:KeyLike',
  dgram$Socket$rinfo: 'dgram:RemoteInfo',
  http$agentOptions: 'http:AgentOptions',
  requestOptions: 'http:RequestOptions',
  http$requestOptions: 'http:RequestOptions',
  https$requestOptions: 'https:RequestOptions',
  net$Socket$address: 'net:AddressInfo',
  net$connectOptions: 'net:NetConnectOpts',
  os$CPU: 'os:CpuInfo',
  os$NetIFAddr: 'os:NetworkInterfaceInfo',
  readline$InterfaceCompleter: 'readline:Completer',
  readableStreamOptions: 'stream:ReadableOptions',
  writableStreamOptions: 'stream:WritableOptions',
  duplexStreamOptions: 'stream:DuplexOptions',
  transformStreamOptions: 'stream:TransformOptions',
  tls$connectOptions: 'tls:ConnectionOptions',
  tls$Certificate: 'tls:PeerCertificate',
  url$urlObject: 'url:UrlObject',
  zlib$options: 'zlib:ZlibOptions',
  zlib$brotliOptions: 'zlib:BrotliOptions',
  HeapStatistics: 'v8:HeapInfo',
  HeapSpaceStatistics: 'v8:HeapSpaceInfo',
  HeapCodeStatistics: 'v8:HeapCodeStatistics',
};

export const GLOBAL_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ ...LANGUAGE, ...JEST, ...BROWSER, ...NODE }),
);

/** Targets too long to repeat at every use: they become a local alias of this name. */
export const ALIAS_NAMES: ReadonlyMap<string, string> = new Map([
  ['$TypedArray', 'TypedArray'],
  ['$TypedArrayNumber', 'TypedArray'],
  ['$ArrayBufferView', 'TypedArrayOrView'],
  ['$SharedIntegerTypedArray', 'IntegerTypedArray'],
  ...[...GLOBAL_TYPES.keys()]
    .filter((name) => /Event(Listener|Types)$/.test(name))
    .map((name) => [name, name] as const),
]);
