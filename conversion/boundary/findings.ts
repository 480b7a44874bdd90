// What can go wrong between the two languages.
import {
  createFinding,
  type Finding,
  type FindingDefinition,
  type FindingDetails,
} from '../../core/findings';

export const FINDINGS = {
  'no-declarations': {
    severity: 'approximate',
    message: '{{importer}} imports this module, but its declarations cannot be generated: {{cause}}',
    hint: 'Put that right and run `flowshift sync`, or write a `{{extension}}` beside it.',
  },
  'unreadable-declarations': {
    severity: 'approximate',
    message: 'This file cannot be read, so it is not known whether it is generated, or up to date.',
    hint: 'Make it readable, or delete it, and run `flowshift sync`.',
  },
  'not-in-flow': {
    severity: 'approximate',
    message: "The project's Flow cannot say all of `{{name}}`: its callers see {{loss}}.",
    hint: 'To give them more, edit the `.js.flow`, and delete `sha256:...` from its first line so that it is left alone.',
  },
  'types-of-build-output': {
    severity: 'approximate',
    message:
      '`{{specifier}}` leads TypeScript to build output that has no declarations, so its types are lost.',
    hint: 'Add `"{{specifier}}": ["{{target}}"]` to `paths` in {{tsconfig}}.',
  },
} as const satisfies Record<string, FindingDefinition>;

/** A finding about a file as a whole. */
export const findingOf = (id: keyof typeof FINDINGS, details?: FindingDetails): Finding =>
  createFinding(id, FINDINGS[id], { line: 1, column: 1 }, details);
