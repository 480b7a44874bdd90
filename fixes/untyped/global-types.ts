// The global types that the project uses and that nothing declares: most came from a library definition that is gone.
import * as ts from '../compiler/typescript';
import type { Place } from '../findings';
import { findAll } from '../syntax/nodes';
import { placeOf, type IsUnresolved } from './unresolved';

export interface UndeclaredType {
  /** Its first use. */
  place: Place;
  /** The most type arguments that it is given. */
  arity: number;
}

/** A name that is used once is more likely a mistake, and one that the project declares lacks an import: both stay errors. */
export class UndeclaredTypes {
  readonly #unresolved = new Map<string, UndeclaredType & { count: number }>();
  readonly #declared = new Set<string>();

  add(file: ts.SourceFile, isUnresolved: IsUnresolved): void {
    for (const reference of findAll(file, ts.isTypeReferenceNode)) {
      const { typeName, typeArguments = [] } = reference;
      if (!ts.isIdentifier(typeName) || ts.isConstTypeReference(reference)) continue;
      if (!isUnresolved(typeName.text, reference)) continue;
      const { place = placeOf(reference), arity = 0, count = 0 } = this.#unresolved.get(typeName.text) ?? {};
      this.#unresolved.set(typeName.text, {
        place,
        arity: Math.max(arity, typeArguments.length),
        count: count + 1,
      });
    }
    for (const { name } of file.statements as readonly ts.AnyNode[])
      if (name && ts.isIdentifier(name)) this.#declared.add(name.text);
  }

  get found(): Map<string, UndeclaredType> {
    return new Map(
      [...this.#unresolved].filter(([name, { count }]) => count > 1 && !this.#declared.has(name)),
    );
  }
}
