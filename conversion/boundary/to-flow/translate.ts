// A TypeScript declaration file in Flow, in pieces that can each replace their older self.
import type * as t from '@babel/types';
import type { Import, Surroundings } from './context';
import { SET_ASIDE } from '../../../transforms/shared/ambient';
import { declarationsIn, isType, statementsOf, typeOf, valueOf, type Declaration } from './declarations';
import { addExports } from './exports';
import { moduleKey, printPieces, type Piece, type Pieces } from './pieces';
import { isBlock, Scope } from './scope';
import { textOf } from './syntax';

function importText(local: string, { specifier, imported }: Import, isValue: boolean): string {
  const from = JSON.stringify(specifier);
  if (imported === '=' && isValue) return `const ${local} = require(${from});`;
  const named = imported === local ? `{${local}}` : `{${imported} as ${local}}`;
  const clause =
    imported === '*' ? `* as ${local}` : imported === 'default' || imported === '=' ? local : named;
  return `import ${isValue || imported === '*' ? '' : 'type '}${clause} from ${from};`;
}

function declare(scope: Scope, name: string, group: readonly Declaration[]): void {
  const typeName = scope.names.renamedTypes.get(name);
  if (scope.names.locals.get(name)?.isValue) scope.add(name, name, (types) => valueOf(name, group, types));
  else if (group.some(isType)) scope.add(name, name, (types) => [typeOf(name, group, types)]);
  if (typeName) scope.add(typeName, name, (types) => [typeOf(typeName, group, types)]);
}

function declareModule(scope: Scope, node: t.TSModuleDeclaration): void {
  const name = textOf(node.id).replace(SET_ASIDE, '');
  const hasGlobal = (each: string): boolean => scope.groups.has(each) || scope.surroundings.hasGlobal(each);
  const pieces = piecesOf(statementsOf(node), { ...scope.surroundings, hasGlobal }, false);
  const body = printPieces(pieces, true).replace(/^(?=.)/gm, '  ');
  const losses = [...pieces.values()].flatMap((piece) => piece.losses);
  const statements = [`declare module ${JSON.stringify(name)} {\n${body}}`];
  scope.pieces.set(moduleKey(name), { name, statements, uses: [], losses, isRoot: true });
}

/** With `isGlobal`, what the statements declare is global, and they export nothing. */
function piecesOf(statements: readonly t.Statement[], surroundings: Surroundings, isGlobal: boolean): Pieces {
  const scope = new Scope(statements, surroundings);
  for (const [name, group] of scope.groups) declare(scope, name, group);
  if (isGlobal) {
    for (const piece of scope.pieces.values()) piece.isRoot = true;
    for (const node of statements.flatMap(declarationsIn).filter(isBlock)) declareModule(scope, node);
  } else addExports(scope, statements);
  const imports = [...scope.names.imports].map(([name, found]): [string, Piece] => {
    const statement = importText(name, found, scope.names.usedAsValue.has(name));
    return [name, { name, statements: [statement], uses: [], losses: [] }];
  });
  return new Map([...imports, ...scope.pieces]);
}

/** Throws a SyntaxError for a text that is not TypeScript. */
export function translate(declarations: string, surroundings: Surroundings, isGlobal: boolean): Pieces {
  const { parse } = require('@babel/parser') as typeof import('@babel/parser');
  const { body } = parse(declarations, {
    sourceType: 'module',
    plugins: [['typescript', { dts: true }], 'decoratorAutoAccessors'],
    attachComment: false,
    errorRecovery: true,
  }).program;
  const unwrapped = (each: t.Statement): t.Statement[] =>
    each.type === 'TSModuleDeclaration' && each.kind === 'global' ? statementsOf(each) : [each];
  return piecesOf(isGlobal ? body.flatMap(unwrapped) : body, surroundings, isGlobal);
}
