// @flow
export class Plugin {}
export type Register = (Plugin: Class<Plugin>) => void;
export const start = (Plugin: Class<Plugin>): mixed => new Plugin();
