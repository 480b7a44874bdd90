import addedProperties from './added-properties';
import assertionFunctions from './assertion-functions';
import boundGenerics from './bound-generics';
import callbackParameters from './callback-parameters';
import catchVariables from './catch-variables';
import classFields from './class-fields';
import classIndexers from './class-indexers';
import componentContext from './component-context';
import componentInstances from './component-instances';
import constLiterals from './const-literals';
import constructorTypes from './constructor-types';
import definiteAssignment from './definite-assignment';
import deletedProperties from './deleted-properties';
import elementTests from './element-tests';
import emptyArrays from './empty-arrays';
import emptyObjects from './empty-objects';
import eventTypes from './event-types';
import explicitAny from './explicit-any';
import filterGuards from './filter-guards';
import forwardedRefs from './forwarded-refs';
import guardedValues from './guarded-values';
import indexSignatures from './index-signatures';
import jestMocks from './jest-mocks';
import keyedFields from './keyed-fields';
import librarySignatures from './library-signatures';
import literalVariables from './literal-variables';
import loopKeys from './loop-keys';
import missingMembers from './missing-members';
import namesakeTypes from './namesake-types';
import neverArguments from './never-arguments';
import nonNull from './non-null';
import nullableResults from './nullable-results';
import objectKeys from './object-keys';
import openObjects from './open-objects';
import optionalMembers from './optional-members';
import optionalObjects from './optional-objects';
import optionalParameters from './optional-parameters';
import overriddenFields from './overridden-fields';
import parameterTypes from './parameter-types';
import partialDefaults from './partial-defaults';
import probedProperties from './probed-properties';
import promiseResults from './promise-results';
import propertyOwners from './property-owners';
import refinements from './refinements';
import type { Repair } from '../repair';
import restParameters from './rest-parameters';
import requiredDefaults from './required-defaults';
import resultTypes from './result-types';
import searchedValues from './searched-values';
import silentCallbacks from './silent-callbacks';
import spreadDefaults from './spread-defaults';
import staleNarrowing from './stale-narrowing';
import stateHooks from './state-hooks';
import storedTypes from './stored-types';
import stringIndex from './string-index';
import styledProps from './styled-props';
import subclassFields from './subclass-fields';
import surplusArguments from './surplus-arguments';
import thisTypes from './this-types';
import timerIds from './timer-ids';
import typeArguments from './type-arguments';
import typeBounds from './type-bounds';
import uncheckedValues from './unchecked-values';
import unionArguments from './union-arguments';
import unionMembers from './union-members';
import unionOverloads from './union-overloads';
import untypedBases from './untyped-bases';
import untypedCalls from './untyped-calls';
import variableTypes from './variable-types';
import wideComparisons from './wide-comparisons';
import writableState from './writable-state';
import writableVariables from './writable-variables';
import writtenProperties from './written-properties';

/** Within a rank, the first that has a proposal for an error is tried first. */
export const REPAIRS: readonly Repair[] = [
  assertionFunctions,
  styledProps,
  parameterTypes,
  thisTypes,
  classFields,
  overriddenFields,
  subclassFields,
  componentContext,
  componentInstances,
  forwardedRefs,
  elementTests,
  eventTypes,
  catchVariables,
  optionalParameters,
  optionalMembers,
  partialDefaults,
  spreadDefaults,
  constructorTypes,
  librarySignatures,
  untypedCalls,
  requiredDefaults,
  typeBounds,
  unionArguments,
  unionOverloads,
  boundGenerics,
  resultTypes,
  filterGuards,
  unionMembers,
  nullableResults,
  silentCallbacks,
  stateHooks,
  promiseResults,
  typeArguments,
  emptyObjects,
  indexSignatures,
  emptyArrays,
  variableTypes,
  literalVariables,
  timerIds,
  constLiterals,
  restParameters,
  missingMembers,
  addedProperties,
  writableVariables,
  optionalObjects,
  surplusArguments,
  writableState,
  keyedFields,
  storedTypes,
  classIndexers,
  definiteAssignment,
  jestMocks,
  writtenProperties,
  searchedValues,
  nonNull,
  guardedValues,
  neverArguments,
  objectKeys,
  stringIndex,
  loopKeys,
  openObjects,
  refinements,
  propertyOwners,
  probedProperties,
  staleNarrowing,
  wideComparisons,
  deletedProperties,
  namesakeTypes,
  explicitAny,
  untypedBases,
  callbackParameters,
  uncheckedValues,
];
