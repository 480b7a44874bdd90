import catchVariables from './catch-variables';
import classFields from './class-fields';
import constLiterals from './const-literals';
import emptyArrays from './empty-arrays';
import emptyObjects from './empty-objects';
import explicitAny from './explicit-any';
import nonNull from './non-null';
import objectKeys from './object-keys';
import optionalParameters from './optional-parameters';
import parameterTypes from './parameter-types';
import promiseResults from './promise-results';
import refinements from './refinements';
import type { Repair } from './repair';
import stateHooks from './state-hooks';
import stringIndex from './string-index';
import thisTypes from './this-types';
import typeArguments from './type-arguments';
import variableTypes from './variable-types';

/** Within a rank, the first that has a proposal for an error is tried first. */
export const REPAIRS: readonly Repair[] = [
  parameterTypes,
  thisTypes,
  classFields,
  catchVariables,
  optionalParameters,
  stateHooks,
  promiseResults,
  typeArguments,
  emptyObjects,
  emptyArrays,
  variableTypes,
  constLiterals,
  nonNull,
  objectKeys,
  stringIndex,
  refinements,
  explicitAny,
];
