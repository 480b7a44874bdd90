import type { FindingDefinition } from '../core/findings';

/** What `setup` reports. */
export const FINDINGS = {
  'upgrade-needed': {
    severity: 'untranslatable',
    message: '{{tool}} {{version}} is too old for TypeScript.',
    hint: 'Upgrade to {{wanted}}, see that the project works, then run the command again.',
  },
  'edit-by-hand': {
    severity: 'untranslatable',
    message: '{{tool}} needs a change that cannot be made safely, as {{cause}}.',
    hint: '{{change}}',
  },
  'flow-left-in-config': {
    severity: 'approximate',
    message: '{{what}} is for Flow, and cannot be taken out safely.',
    hint: '{{change}}',
  },
  'second-tsconfig': {
    severity: 'approximate',
    message:
      'This tsconfig takes in none of the Flow, so it stays as it is, and {{name}} checks the converted files.',
    hint: 'Run `tsc -p {{name}}`. Editors read only tsconfig.json: to have them use the new one, give this one another name, and the new one this name.',
  },
  'tool-outdated': {
    severity: 'info',
    message:
      '{{tool}} {{version}} is too old for the current {{companion}}, so an older release of that is used, with a TypeScript that it reads.',
    hint: 'Upgrade to {{wanted}} or later to move on from them.',
  },
  'version-raised': {
    severity: 'approximate',
    message: '{{name}} goes from {{from}} to {{to}}: {{cause}}.',
    hint: 'Run the scripts that used it before, which may need a change for the new version.',
  },
  'lint-rule-disabled': {
    severity: 'approximate',
    message:
      'The rule {{rule}} objects to the converted code, and is now off in this file. At {{place}}: {{message}}',
    hint: 'Mend the code, then remove the rule from the `eslint-disable` comment at the top of the file.',
  },
  'lint-failed': {
    severity: 'untranslatable',
    message: 'ESLint cannot check {{place}}: {{message}}',
    hint: 'Run ESLint to see the whole error. A newer ESLint or typescript-eslint may be needed.',
  },
  'lint-rules-off': {
    severity: 'info',
    message: 'These rules misread TypeScript, and are off in TypeScript files: {{rules}}.',
    hint: 'The compiler checks most of what they did.',
  },
} as const satisfies Record<string, FindingDefinition>;
