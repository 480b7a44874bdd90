// Today's Flow no longer exports a module's `declare type`.
import type {Color} from 'palette';
import palette, {mix} from 'palette';

export const color: Color = mix(palette.base, BUILD_ID + useSession());
Telemetry.send(Channel.getName(Channel.Beta));
// @ts-expect-error
export const token: SessionToken = 'forged';
