export { ConversionError } from './core/errors';
export type { Finding, Severity } from './core/findings';
