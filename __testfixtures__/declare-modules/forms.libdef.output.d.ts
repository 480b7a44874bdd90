declare module 'palette' {
  import type {ReactNode} from 'react';

  export type Color = string;
  export function mix(a: Color, b: Color): Color;
  export var swatch: ReactNode;
  const defaultExport: {base: Color};
  export default defaultExport;
}

declare namespace Telemetry {
  const enabled: boolean;
  function send(event: string): void;
}

declare var BUILD_ID: string;
declare type SessionToken = string & {readonly __SessionToken: unique symbol};
declare enum Channel {Stable = 'Stable', Beta = 'Beta'}
declare namespace Channel {
  function cast(value?: string | null): Channel | undefined;
  function isValid(value?: string | null): value is Channel;
  function members(): IterableIterator<Channel>;
  function getName(value: Channel): string;
}
declare function useSession(): SessionToken;
