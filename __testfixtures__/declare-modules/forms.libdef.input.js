declare module palette {
  import type {Node} from 'react';

  declare type Color = string;
  declare export function mix(a: Color, b: Color): Color;
  declare export var swatch: Node;
  declare export default {base: Color};
}

declare namespace Telemetry {
  declare const enabled: boolean;
  declare function send(event: string): void;
}

declare var BUILD_ID: string;
declare opaque type SessionToken: string;
declare enum Channel {Stable, Beta}
declare hook useSession(): SessionToken;
