import { is } from './nodes';
import type { Source } from './source';

export type Extension = '.ts' | '.tsx' | '.mts' | '.cts' | '.d.ts' | '.d.mts' | '.d.cts';

const INPUT_EXTENSION = /(\.d)?\.([cm]?)[jt]sx?(\.flow)?$|\.(es[67]?|jsm)(\.flow)?$|\.flow$/;

export const isTypeScriptPath = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

export function isDeclarationPath(path: string): boolean {
  return /\.flow$|\.d\.[cm]?ts$/.test(path);
}

/** The extension that the converted file takes. */
export function extensionFor(source: Source, isLibdef: boolean): Extension {
  const flavour = (INPUT_EXTENSION.exec(source.path)?.[2] ?? '') as '' | 'c' | 'm';
  if (isDeclarationPath(source.path) || (isLibdef && holdsOnlyDeclarations(source))) return `.d.${flavour}ts`;
  return source.has('JSXElement', 'JSXFragment') ? '.tsx' : `.${flavour}ts`;
}

function holdsOnlyDeclarations(source: Source): boolean {
  return source.program.body.every((statement) => {
    if (is(statement, 'ExpressionStatement')) return statement.directive != null;
    if (is(statement, 'ExportNamedDeclaration', 'ExportAllDeclaration'))
      return statement.exportKind === 'type';
    return /^(Declare|Import|Empty|TypeAlias|OpaqueType|Interface)/.test(statement.type);
  });
}

/** `src/a.js.flow` and `.d.ts` give `src/a.d.ts`. */
export function withExtension(path: string, extension: Extension): string {
  return path.replace(INPUT_EXTENSION, '') + extension;
}
