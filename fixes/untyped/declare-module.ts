// The declaration of a package that has no types.
import type { UntypedModule } from './packages';

export const byName = <T>(entries: Iterable<[string, T]>): [string, T][] =>
  [...entries].sort(([a], [b]) => Number(a > b) - Number(a < b));

export function typeParameters(count = 0): string {
  const list = Array.from({ length: count }, (_, index) => `T${index + 1} = unknown`).join(', ');
  return list && `<${list}>`;
}

/** `any`, unless that would be an error where the value is used, or would lose what Flow knew of it. */
function typeOfValue(name: string, { values, assertions }: UntypedModule): string {
  if (assertions.has(name)) return '(condition: unknown, ...details: unknown[]) => asserts condition';
  const parameters = typeParameters(values.get(name));
  return parameters
    ? `{ ${parameters}(...args: unknown[]): any; new ${parameters}(...args: unknown[]): any; [key: string]: any }`
    : 'any';
}

export function declareModule(specifier: string, module: UntypedModule): string {
  const { types, values, indexedBounds, hasNamedValues } = module;
  const head = `declare module '${specifier.replace(/['\\]/g, '\\$&')}'`;
  // The short form gives every value as `any`, and no type.
  if (types.size === 0 && [...values.keys()].every((name) => typeOfValue(name, module) === 'any'))
    return `${head};`;
  const namesIn = (names: UntypedModule['types']): string[] =>
    byName(names)
      .map(([name]) => name)
      .filter((name) => name !== 'default');
  const aliases = namesIn(types).map(
    (name) =>
      `type ${name}${typeParameters(types.get(name))} = ${indexedBounds.has(name) ? '{ [key: string]: any }' : 'any'};`,
  );
  const constants = namesIn(values).map((name) => `const ${name}: ${typeOfValue(name, module)};`);
  const whole = [
    ...(types.has('default') ? [`type untyped${typeParameters(types.get('default'))} = any;`] : []),
    `const untyped: ${typeOfValue('default', module)};`,
  ];
  const hasDefault = module.hasDefault || types.has('default') || values.has('default');
  const namespace =
    aliases.length > 0 ? ['namespace untyped {', ...aliases.map((line) => `  ${line}`), '}'] : [];
  const body = hasNamedValues
    ? [
        ...[...aliases, ...constants].map((line) => `export ${line}`),
        ...(hasDefault ? [...whole, 'export default untyped;'] : []),
      ]
    : [...whole, ...namespace, 'export = untyped;'];
  return `${head} {\n${body.map((line) => `  ${line}\n`).join('')}}`;
}
