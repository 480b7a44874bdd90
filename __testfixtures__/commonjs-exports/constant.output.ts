type Level = 1 | 2;
interface Logger {
  level: Level;
}
const logger: Logger = {level: 1};
declare namespace logger {
  export type {Level, Logger};
}
export = logger;
