type Clock = import('tiny-clock');

declare var appClock: Clock;
declare var appTheme: import('react').Context<string>;
