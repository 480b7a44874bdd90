export class Plugin {}
export type Register = (Plugin: new (...args: any[]) => Plugin) => void;
export const start = (Plugin: new (...args: any[]) => Plugin): unknown => new Plugin();
