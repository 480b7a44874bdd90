import table from './typescript-globals.json';

let types: ReadonlySet<string> | undefined;
let functions: ReadonlySet<string> | undefined;
let values: ReadonlySet<string> | undefined;

/** Whether TypeScript's libraries or @types/node have a global type or namespace of this name. */
export function isTypeScriptType(name: string): boolean {
  return (types ??= new Set(table.types.split(' '))).has(name);
}

/** Whether they have a global variable or class of this name. Functions are left out, as those can be overloaded. */
export function isTypeScriptValue(name: string): boolean {
  return (values ??= new Set(table.values.split(' '))).has(name);
}

export function isTypeScriptFunction(name: string): boolean {
  return (functions ??= new Set(table.functions.split(' '))).has(name);
}
