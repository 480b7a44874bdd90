declare module 'tiny-clock' {
  type Zone = 'utc' | 'local';
  class Clock {
    now(zone: Zone): number;
  }
  namespace Clock {
    export type {Zone, Clock};
  }
  export = Clock;
}
