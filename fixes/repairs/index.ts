import assertionFunctions from './assertion-functions';
import catchVariables from './catch-variables';
import classFields from './class-fields';
import componentContext from './component-context';
import constLiterals from './const-literals';
import definiteAssignment from './definite-assignment';
import deletedProperties from './deleted-properties';
import emptyArrays from './empty-arrays';
import emptyObjects from './empty-objects';
import explicitAny from './explicit-any';
import indexSignatures from './index-signatures';
import librarySignatures from './library-signatures';
import nonNull from './non-null';
import objectKeys from './object-keys';
import optionalMembers from './optional-members';
import optionalParameters from './optional-parameters';
import overriddenFields from './overridden-fields';
import parameterTypes from './parameter-types';
import promiseResults from './promise-results';
import propertyOwners from './property-owners';
import refinements from './refinements';
import type { Repair } from '../repair';
import restParameters from './rest-parameters';
import resultTypes from './result-types';
import staleNarrowing from './stale-narrowing';
import stateHooks from './state-hooks';
import stringIndex from './string-index';
import thisTypes from './this-types';
import typeArguments from './type-arguments';
import uncheckedValues from './unchecked-values';
import unionMembers from './union-members';
import untypedBases from './untyped-bases';
import variableTypes from './variable-types';

/** Within a rank, the first that has a proposal for an error is tried first. */
export const REPAIRS: readonly Repair[] = [
  assertionFunctions,
  parameterTypes,
  thisTypes,
  classFields,
  overriddenFields,
  componentContext,
  catchVariables,
  optionalParameters,
  optionalMembers,
  librarySignatures,
  resultTypes,
  unionMembers,
  stateHooks,
  promiseResults,
  typeArguments,
  emptyObjects,
  indexSignatures,
  emptyArrays,
  variableTypes,
  constLiterals,
  restParameters,
  definiteAssignment,
  nonNull,
  objectKeys,
  stringIndex,
  refinements,
  propertyOwners,
  staleNarrowing,
  deletedProperties,
  explicitAny,
  untypedBases,
  uncheckedValues,
];
