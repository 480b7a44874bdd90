export * from './metric';
export * from './imperial';
export type {Unit} from './imperial';
