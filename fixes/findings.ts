import type { FindingDefinition, FindingDetails } from '../core/findings';

export const FINDINGS = {
  'explicit-any': {
    severity: 'approximate',
    message: 'No better type was found, so this now says `{{type}}`',
    hint: 'Replace the `any` with the real type: nothing that passes through it is checked.',
  },
  'type-assertion': {
    severity: 'info',
    message: 'TypeScript cannot prove what Flow accepted here, so it is asserted with `{{assertion}}`',
    hint: 'Nothing checks an assertion at run time. Remove it if the code can be made to show the type.',
  },
  'guessed-type': {
    severity: 'info',
    message: 'Untyped code calls this function, so `{{type}}` is taken from other variables of this name',
    hint: 'The function fits that type, but nothing checks that it is called with one.',
  },
  'untyped-package': {
    severity: 'approximate',
    message: '`{{name}}` has no types, so all that is imported from it is `any`',
    hint: 'Install the package, and `{{types}}` if it brings no types of its own. Then run `flowshift fix` again.',
  },
  'undeclared-global': {
    severity: 'approximate',
    message: 'Nothing declares the global `{{name}}`, so flowshift-env.d.ts now does',
    hint: 'Declare it with its real type, or install the `@types` package that has it. Then run `flowshift fix` again.',
  },
  'amended-types': {
    severity: 'approximate',
    message: '{{subject}}, so flowshift-env.d.ts now declares it',
    hint: 'Newer types may have it. If not, declare it with its real type. Then run `flowshift fix` again.',
  },
  'repair-failed': {
    severity: 'info',
    message: 'The repair `{{name}}` could not be tried here: {{cause}}',
    hint: 'This is a fault in flowshift: please report it. The other repairs were not affected.',
  },
  'suppressed-error': {
    severity: 'approximate',
    message: '{{error}}',
    hint: 'Search for `(flowshift)`. Once an error is put right, `flowshift fix` removes its suppression.',
  },
  'suppressed-type': {
    severity: 'approximate',
    message:
      'The suppressed error lies in the type of `{{name}}`, which is now `any` there, wherever it is used',
    hint: 'Put this error right first: until then nothing that passes through the type is checked.',
  },
  'expected-error-gone': {
    severity: 'approximate',
    message: 'Flow was expected to reject the line below, and TypeScript accepts it',
    hint: 'If this was a test of types, it no longer tests anything. Tighten the type, and add `@ts-expect-error`.',
  },
  'layout-kept': {
    severity: 'info',
    message: 'Prettier would lay this file out anew, which could part a suppression from its error',
    hint: 'Put the suppressed errors right. Or run Prettier, then `flowshift fix --suppress` to place them again.',
  },
  'remaining-error': {
    severity: 'untranslatable',
    message: '{{error}}',
    hint: 'Put it right by hand, or let `flowshift fix --suppress` mark it with `@ts-expect-error`.',
  },
} as const satisfies Record<string, FindingDefinition>;

export type FindingId = keyof typeof FINDINGS;

/** A place in a file as it was read. It holds no node, which would keep the file's syntax tree in memory. */
export interface Place {
  path: string;
  offset: number;
}

export interface Note {
  id: FindingId;
  place: Place;
  details: FindingDetails;
}
