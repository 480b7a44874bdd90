declare module 'tiny-clock' {
  declare type Zone = 'utc' | 'local';
  declare class Clock {
    now(zone: Zone): number;
  }
  declare module.exports: typeof Clock;
}
