// The global types that the project uses and that nothing declares: most came from a library definition that is gone.
import ts from 'typescript';
import type { Context } from '../inference/context';
import { findAll } from '../syntax/nodes';

export interface UndeclaredType {
  /** Its first use. */
  place: ts.Node;
  /** The most type arguments that it is given. */
  arity: number;
}

/** A name that is used once is more likely a mistake, and one that the project declares lacks an import: both stay errors. */
export function findUndeclaredTypes({ checker, files }: Context): Map<string, UndeclaredType> {
  const unresolved = new Map<string, ts.TypeReferenceNode[]>();
  for (const reference of files.flatMap((file) => findAll(file, ts.isTypeReferenceNode))) {
    const { typeName } = reference;
    if (!ts.isIdentifier(typeName) || ts.isConstTypeReference(reference)) continue;
    if (checker.resolveName(typeName.text, reference, ts.SymbolFlags.All, false)) continue;
    if (!unresolved.get(typeName.text)?.push(reference)) unresolved.set(typeName.text, [reference]);
  }
  const declared = new Set(
    files.flatMap(({ statements }) => statements.map((each) => (each as ts.DeclarationStatement).name?.text)),
  );
  const types = new Map<string, UndeclaredType>();
  for (const [name, uses] of unresolved) {
    const [place, another] = uses;
    if (!place || !another || declared.has(name)) continue;
    types.set(name, {
      place,
      arity: uses.reduce((most, use) => Math.max(most, use.typeArguments?.length ?? 0), 0),
    });
  }
  return types;
}
