// @flow
type Level = 1 | 2;
export type {Level};
export interface Logger {
  level: Level;
}
const logger: Logger = {level: 1};
module.exports = logger;
