// The flags that several commands take.
import { SEVERITIES } from '../core/findings';

/** May be given several times, and takes one value each time, so that it cannot swallow the paths after it. */
export const REPEATABLE = { type: 'string', array: true } as const;

export const DRY_RUN_FLAG = {
  'dry-run': {
    type: 'boolean',
    default: false,
    describe: 'Report what would happen, and change no source file',
  },
} as const;

export const DIFF_FLAG = {
  diff: { type: 'boolean', default: false, describe: 'Print the changes as a patch' },
} as const;

export const FORCE_FLAG = {
  force: {
    type: 'boolean',
    default: false,
    describe: 'Change files even where git could not bring them back',
  },
} as const;

export const COMMIT_FLAG = {
  commit: {
    type: 'boolean',
    default: false,
    describe: 'Commit the renames, then the contents, so that history survives',
  },
} as const;

export const REPORT_FLAGS = {
  report: { ...REPEATABLE, describe: 'Write a report: .json, .md, .csv, .sarif or .html (repeatable)' },
  'fail-on': {
    type: 'string',
    choices: SEVERITIES,
    describe: 'Exit with 1 on a finding at least this serious',
  },
} as const;

export const INSTALL_FLAG = {
  install: {
    type: 'boolean',
    default: false,
    describe: "Install the packages needed, with the project's package manager",
  },
} as const;
