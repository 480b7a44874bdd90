import type { ParserPlugin } from '@babel/parser';
import type { Position } from '../errors';
import type { Tree } from './tree';

export interface TypeScriptError {
  message: string;
  position: Position;
}

/** Rules of scope and of strict mode: the original broke them too, or tsc is the better judge. */
const NOT_SYNTAX =
  /^(VarRedeclaration|DuplicateExport|DuplicateDefaultExport|ModuleExportUndefined|Strict\w+|UnexpectedReservedWord|ParamDupe|DuplicateConstructor|ImportOutsideModule)$/;

interface BabelError {
  message: string;
  reasonCode?: string;
  loc?: { line: number; column: number };
}

function describe({ message, loc }: BabelError): TypeScriptError {
  return {
    message: message.replace(/\.? \(\d+:\d+\)$/, ''),
    position: { line: loc?.line ?? 1, column: (loc?.column ?? 0) + 1 },
  };
}

/** Reads TypeScript with @babel/parser, which shares no code with the parser that read the input. */
export function parseTypeScript(code: string, path: string): { program: Tree } | { error: TypeScriptError } {
  const plugins: ParserPlugin[] = [
    ['typescript', { dts: /\.d\.[cm]?ts$/.test(path) }],
    'decorators-legacy',
    'decoratorAutoAccessors',
    'deprecatedImportAssert',
    'deprecatedImportAssert',
  ];
  if (path.endsWith('x')) plugins.push('jsx');
  const { parse } = require('@babel/parser') as typeof import('@babel/parser');
  try {
    const { program, errors } = parse(code, {
      sourceType: 'module',
      plugins,
      attachComment: false,
      errorRecovery: true,
      createImportExpressions: true,
      allowUndeclaredExports: true,
      allowReturnOutsideFunction: true,
    });
    const error = errors?.find(({ reasonCode }) => !NOT_SYNTAX.test(reasonCode));
    return error ? { error: describe(error) } : { program: program as unknown as Tree };
  } catch (error) {
    if (error instanceof SyntaxError) return { error: describe(error) };
    throw error;
  }
}
