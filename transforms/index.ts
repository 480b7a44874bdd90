import type { Transform } from '../core/transform';
import asyncResults from './async-results';
import casts from './casts';
import classFields from './class-fields';
import commentTypes from './comment-types';
import commonjsCycles from './commonjs-cycles';
import commonjsExports from './commonjs-exports';
import commonjsImports from './commonjs-imports';
import commonjsRequires from './commonjs-requires';
import componentProps from './component-props';
import components from './components';
import declarationFiles from './declaration-files';
import declarationImports from './declaration-imports';
import declareClasses from './declare-classes';
import declareExports from './declare-exports';
import declareFunctions from './declare-functions';
import declareModules from './declare-modules';
import enums from './enums';
import forbiddenAnnotations from './forbidden-annotations';
import functionTypes from './function-types';
import globalTypes from './global-types';
import hooks from './hooks';
import indexers from './indexers';
import inlineInterfaces from './inline-interfaces';
import invariant from './invariant';
import jsxFactories from './jsx-factories';
import jsxText from './jsx-text';
import keywordTypes from './keyword-types';
import libdefImports from './libdef-imports';
import libdefOverrides from './libdef-overrides';
import libraryTypes from './library-types';
import localDeclarations from './local-declarations';
import match from './match';
import maybeTypes from './maybe-types';
import mergedInterfaces from './merged-interfaces';
import newerSyntax from './newer-syntax';
import objectMembers from './object-members';
import objectSpreads from './object-spreads';
import objectTypes from './object-types';
import opaqueTypes from './opaque-types';
import optionalIndexedAccess from './optional-indexed-access';
import optionalParameters from './optional-parameters';
import optionalProperties from './optional-properties';
import ownConstructor from './own-constructor';
import pragmas from './pragmas';
import predicates from './predicates';
import reactTypes from './react-types';
import records from './records';
import recursiveAliases from './recursive-aliases';
import repeatedExports from './repeated-exports';
import specifiers from './specifiers';
import thisTypes from './this-types';
import tuples from './tuples';
import typeArguments from './type-arguments';
import typeFunctions from './type-functions';
import typeGuards from './type-guards';
import typeImports from './type-imports';
import typeParameters from './type-parameters';
import unboundedParameters from './unbounded-parameters';
import uniqueSymbols from './unique-symbols';
import unknownTypes from './unknown-types';
import unusedImports from './unused-imports';
import utilityTypes from './utility-types';
import valueTypes from './value-types';
import variance from './variance';
import voidTypes from './void-types';
import weakTypes from './weak-types';

/** Every transform. Their order plays no part in the result. */
export const transforms: readonly Transform[] = [
  asyncResults,
  casts,
  classFields,
  commentTypes,
  commonjsCycles,
  commonjsExports,
  commonjsImports,
  commonjsRequires,
  componentProps,
  components,
  declarationFiles,
  declarationImports,
  declareClasses,
  declareExports,
  declareFunctions,
  declareModules,
  enums,
  forbiddenAnnotations,
  functionTypes,
  globalTypes,
  hooks,
  indexers,
  inlineInterfaces,
  invariant,
  jsxFactories,
  jsxText,
  keywordTypes,
  libdefImports,
  libdefOverrides,
  libraryTypes,
  localDeclarations,
  match,
  maybeTypes,
  mergedInterfaces,
  newerSyntax,
  objectMembers,
  objectSpreads,
  objectTypes,
  opaqueTypes,
  optionalIndexedAccess,
  optionalParameters,
  optionalProperties,
  ownConstructor,
  pragmas,
  predicates,
  reactTypes,
  records,
  recursiveAliases,
  repeatedExports,
  specifiers,
  thisTypes,
  tuples,
  typeArguments,
  typeFunctions,
  typeGuards,
  typeImports,
  typeParameters,
  unboundedParameters,
  uniqueSymbols,
  unknownTypes,
  unusedImports,
  utilityTypes,
  valueTypes,
  variance,
  voidTypes,
  weakTypes,
];
