import table from '../../core/facts/typescript-globals.json';
import { listGlobals } from '../../scripts/typescript-globals';
import { GLOBAL_TYPES } from '../../transforms/tables/globals';
import { compileErrors } from '../support/compile';
import { convert } from '../support/convert';
import { everyReactType } from '../support/react-types';

test("the list of TypeScript's globals is current", () => {
  expect(table).toEqual(listGlobals());
});

test('every target of the tables compiles, and none is `any`', () => {
  const argumentsFor = (name, target) => {
    if (name === 'JestMockFn') return '<[number], string>';
    if (target.includes('$2')) return '<Node, Node>';
    return /\$1|<\.\.\.>/.test(target) ? '<HTMLElement>' : '';
  };
  const globals = [...GLOBAL_TYPES].map(
    ([name, target], index) => `export type Global${index} = ${name}${argumentsFor(name, target)};`,
  );
  const { code, findings } = convert([...globals, everyReactType].join('\n'));
  const checks = [...code.matchAll(/^export type (\w+)/gm)].map(
    ([, name]) => `export const is${name}Known: 0 extends 1 & ${name} ? never : true = true;`,
  );
  expect(findings).toEqual([]);
  expect(compileErrors({ 'all.ts': [code, ...checks].join('\n') }, { types: ['node', 'jest'] })).toEqual([]);
});
