import type { Command } from '../command';

export interface CommandEntry {
  /** What it takes besides flags. */
  takes: '[paths...]' | '[dir]' | '';
  summary: string;
  /** A command's module is loaded only when it runs. */
  load(): { default: Command };
}

export const COMMANDS: Readonly<Record<string, CommandEntry>> = {
  migrate: {
    takes: '[dir]',
    summary: 'Migrate a project at once: setup, convert and fix --suppress',
    load: () => require('./migrate'),
  },
  convert: {
    takes: '[paths...]',
    summary: 'Convert files, folders or globs to TypeScript',
    load: () => require('./convert'),
  },
  fix: {
    takes: '[paths...]',
    summary: 'Repair the errors that the TypeScript compiler finds',
    load: () => require('./fix'),
  },
  setup: {
    takes: '[dir]',
    summary: "Make the project's tools take both Flow and TypeScript",
    load: () => require('./setup'),
  },
  init: {
    takes: '[dir]',
    summary: 'Write a tsconfig.json, and list what else to change',
    load: () => require('./init'),
  },
  sync: {
    takes: '[dir]',
    summary: 'Bring the generated files between Flow and TypeScript up to date',
    load: () => require('./sync'),
  },
  status: {
    takes: '[dir]',
    summary: 'Show progress per folder, and what to convert next',
    load: () => require('./status'),
  },
  transforms: { takes: '', summary: 'List the transforms', load: () => require('./transforms') },
};

export const usageOf = (name: string, { takes }: CommandEntry): string => `${name} ${takes}`.trim();
