import { isTypeScriptType } from '../core/facts/typescript-globals';
import { is, nameOf, pathOf } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { TYPE_REFERENCES } from './shared/names';
import { reactMemberOf } from './shared/react';
import { isPlaceholder } from './shared/type-arguments';
import { isWeakName } from './shared/weak-types';
import { GLOBAL_TYPES } from './tables/globals';
import { REACT_TYPES, SYNTHETIC_EVENTS } from './tables/react';

import { TYPE_FUNCTIONS } from './type-functions';
import { UTILITY_TYPES } from './utility-types';

export { parser } from '../core/transform';

const KNOWN = new Set(['this', 'object', 'globalThis', 'React', 'JSX', 'jest']);

const hasCounterpart = (name: string): boolean =>
  KNOWN.has(name) ||
  isTypeScriptType(name) ||
  UTILITY_TYPES.has(name) ||
  GLOBAL_TYPES.has(name) ||
  SYNTHETIC_EVENTS.has(name) ||
  TYPE_FUNCTIONS.test(name);

export default defineTransform({
  name: 'unknown-types',
  summary: 'Changes nothing: reports the global types that TypeScript will not find',
  findings: {
    'unknown-type': {
      severity: 'untranslatable',
      message:
        "`{{name}}` is not declared in this file or in the project's library definitions, and TypeScript has no counterpart",
      hint: 'Import it, declare it in a `.d.ts` file, or install the `@types` package that has it.',
    },
  },
  run(file) {
    const reported = new Set<string>();
    file.find(...TYPE_REFERENCES).forEach(({ node }) => {
      const name = file.globalName(pathOf(node.id)[0]);
      if (name === undefined || reported.has(name) || hasCounterpart(name) || isPlaceholder(node)) return;
      if (is(node.id, 'Identifier') && REACT_TYPES.has(reactMemberOf(file, node.id) ?? '')) return;
      if (isWeakName(file, name)) return;
      reported.add(name);
      file.report('unknown-type', node, { name: nameOf(node.id) ?? name });
    });
  },
});
