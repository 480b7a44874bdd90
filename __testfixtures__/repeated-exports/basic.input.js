// @flow
export * from './metric';
export * from './imperial';
