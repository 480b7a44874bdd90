import type Clock from 'tiny-clock';
import type {Context} from 'react';

declare var appClock: Clock;
declare var appTheme: Context<string>;
