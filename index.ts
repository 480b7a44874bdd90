// The library.
export type { Conversion } from './core/convert';
export { ConversionError, Obstacle, Refusal, type FailureKind } from './core/errors';
export type { Extension } from './core/extension';
export type { Cause, Finding, Severity } from './core/findings';
export type {
  Compiler,
  FileChange,
  FileOutcome,
  FileResult,
  RepairSummary,
  SideEffect,
} from './core/outcome';
export type { Settings } from './core/settings';
export type { Status } from './core/status';
export { convertPaths, type ConvertOptions, type ConvertResult, type Progress } from './workflows/convert';
export { convertSource, type ConvertSourceOptions } from './workflows/convert-source';
export { fixPaths, type FixPathsOptions, type FixPathsResult } from './workflows/fix';
export { migrate, type CheckResult, type MigrateOptions, type MigrateResult } from './workflows/migrate';
export {
  setup,
  type SetupOptions,
  type SetupResult,
  type SetupSummary,
  type ToolChange,
} from './workflows/setup';
export { statusOf, type StatusOptions } from './workflows/status';
export { sync, type SyncOptions, type SyncResult } from './workflows/sync';
