// Loads the compiler, which takes a moment: require this module only when it is needed.
export { tracePositions } from './engine/line-edits';
export type { FixedFile } from './engine/outcome';
export type { Formatter } from './engine/format';
export { fixProject, type FixOptions, type FixResult } from './engine/run';
export { checkConfig } from './compiler/compilation';
export { ConfigError } from './compiler/config';
export { DECLARATIONS_NAME } from './untyped/declarations';
export { CompilerFailure } from './compiler/failure';
