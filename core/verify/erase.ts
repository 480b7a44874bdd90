// What is left of a node once types are erased, in Flow and in TypeScript. Nothing here is shared with the transforms.
import { asEstree } from './babel-nodes';
import { child, children, isNamed, type Tree } from './tree';

/** A chain's wrapper goes too: each of its links knows that it is one. */
const WRAPPERS = new Set([
  'ChainExpression',
  'TypeCastExpression',
  'AsExpression',
  'AsConstExpression',
  'SatisfiesExpression',
  'NonNullExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
]);

const ONLY_TYPES =
  /^(Declare|TSDeclare|(TS)?Interface|(TS)?TypeAlias|OpaqueType|EmptyStatement|TSIndexSignature|(TS)?Abstract|TSNamespaceExport)/;

export const isTypeKind = (kind: unknown): boolean => kind === 'type' || kind === 'typeof';

/** Whether an item of a list (a statement, a member, a specifier or a parameter) is gone at run time. */
export function isErased(node: Tree, bareFieldsErased: boolean): boolean {
  if (node.declare === true || (node.abstract === true && node.type === 'ClassProperty')) return true;
  switch (node.type) {
    case 'Identifier':
      return node.name === 'this';
    case 'PropertyDefinition':
    case 'ClassProperty':
      return (
        bareFieldsErased &&
        !node.value &&
        child(node, 'key')?.type !== 'PrivateIdentifier' &&
        children(node, 'decorators').length === 0
      );
    case 'MethodDefinition':
      return !child(node, 'value')?.body;
    case 'ImportSpecifier':
    case 'ImportEqualsDeclaration':
    case 'TSImportEqualsDeclaration':
      return isTypeKind(node.importKind);
    case 'ExportSpecifier':
    case 'ExportAllDeclaration':
      return isTypeKind(node.exportKind);
    case 'ImportDeclaration':
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration': {
      if (isTypeKind(node.importKind ?? node.exportKind)) return true;
      const declaration = child(node, 'declaration');
      if (declaration) return isErased(declaration, false);
      const specifiers = children(node, 'specifiers');
      return specifiers.length > 0 && specifiers.every((specifier) => isErased(specifier, false));
    }
    default:
      return ONLY_TYPES.test(node.type);
  }
}

const name = (text: string): Tree => ({ type: 'Identifier', name: text });

export function isRequireCall(node: Tree | undefined): boolean {
  return node?.type === 'CallExpression' && isNamed(child(node, 'callee'), 'require');
}

/** The plain JavaScript that a node compiles to, where that is another node. */
export function erase(node: Tree): Tree {
  if (WRAPPERS.has(node.type)) return erase(node.expression as Tree);
  const { range, start } = node;
  switch (node.type) {
    case 'HookDeclaration':
      return { ...node, type: 'FunctionDeclaration' };
    case 'ParameterProperty': {
      const parameter = node.value
        ? { type: 'AssignmentPattern', left: node.key, right: node.value }
        : node.key;
      return { type: 'TSParameterProperty', parameter, range };
    }
    case 'ImportEqualsDeclaration':
    case 'TSImportEqualsDeclaration': {
      const reference = node.moduleReference as Tree;
      const call = { type: 'CallExpression', callee: name('require'), arguments: [reference.expression] };
      const declarator = {
        type: 'VariableDeclarator',
        id: node.id,
        init: reference.expression ? call : reference,
      };
      return {
        type: 'VariableDeclaration',
        kind: 'const',
        declarations: [declarator],
        wasImport: true,
        range,
        start,
      };
    }
    case 'ExportAssignment':
    case 'TSExportAssignment': {
      const left = { type: 'MemberExpression', object: name('module'), property: name('exports') };
      const expression = { type: 'AssignmentExpression', operator: '=', left, right: node.expression };
      return { type: 'ExpressionStatement', expression, range, start };
    }
    default:
      return asEstree(node);
  }
}
