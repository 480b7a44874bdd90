// What flowshift asks of each outside tool. Every question is about one package.
import type { Settings } from '../core/settings';
import type { Package } from './package';
import type { Setup } from './setup';

export interface Tool {
  /** As people write it. */
  name: string;
  /** The names of its configuration files, which stay JavaScript. */
  configName?: RegExp;
  /** Nothing below is asked of a tool that the package does not use. */
  isUsedIn(pkg: Package): boolean;
  /** What the tool cannot take, or what the old build did, for the files of a folder. */
  settings?(pkg: Package, directory: string): Partial<Settings>;
  /** The files that its configs name, and that Node loads with no compiler. */
  loads?(pkg: Package): string[];
  /** Why a file must keep its name, as a sentence without its full stop. */
  keeps?(path: string, pkg: Package): string | undefined;
  /** The files that must have the same extension as this one. */
  siblingsOf?(path: string, pkg: Package): string[];
  /** Makes the tool take both languages. Run on its own result, it changes nothing. */
  configure?(pkg: Package, setup: Setup): void;
  /** The same, for what needs the tsconfig, which is written after that. */
  useTsconfig?(pkg: Package, setup: Setup): void;
  /** Takes out what only Flow needed. */
  retireFlow?(pkg: Package, setup: Setup): void;
}

export const defineTool = (tool: Tool): Tool => tool;
