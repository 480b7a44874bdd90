// TypeScript 7's syntax tree and checker under one name. The checker runs in another process.
import type { Declaration, DeclarationName, Node, NodeArray, TypeNode } from 'typescript-native/ast';

export * from 'typescript-native/ast';
export { ElementFlags, ObjectFlags, SymbolFlags, TypeFlags } from 'typescript-native/sync';
export type {
  Diagnostic,
  NodeHandle,
  Program,
  Signature,
  Symbol,
  Type,
  TypeReference,
  UnionType,
} from 'typescript-native/sync';
export type { Checker } from './checker';

/** Every node has a getter for every kind of child, so `'name' in node` says nothing: read the child instead. */
export interface AnyNode extends Node {
  readonly name?: Node;
  readonly propertyName?: Node;
  readonly label?: Node;
  readonly type?: Node;
  readonly initializer?: Node;
  readonly expression?: Node;
  readonly body?: Node;
  readonly tagName?: Node;
  readonly questionDotToken?: Node;
  readonly modifiers?: NodeArray<Node>;
  readonly statements?: NodeArray<Node>;
  readonly typeArguments?: NodeArray<TypeNode>;
}

export interface NamedDeclaration extends Declaration {
  readonly name?: DeclarationName;
}

// `export *` compiles to getters, which cost a tenth of a run where every node is tested with them.
module.exports = { ...module.exports, __esModule: true };
