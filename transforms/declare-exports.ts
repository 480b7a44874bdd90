import type { Node } from '../core/ast';
import { exportsOf } from '../core/facts/exports';
import type { File } from '../core/file';
import { code, type Part } from '../core/fragment';
import { contains, is, nameOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { besideStatement, declareAt, implementationOf, isAmbient, ownSpecifier } from './shared/ambient';
import { componentSignature } from './shared/component-types';
import {
  exportedTypeStatements,
  isTypeDeclaration,
  mergedNamespace,
  nameOfDeclaration,
  unexport,
} from './shared/export-assignment';
import { becomesModule } from './shared/export-members';
import { argumentsOfBuiltin } from './shared/names';

export { parser } from '../core/transform';

type DeclareExport = Node<'DeclareExportDeclaration'>;
type Block = Node<'Program' | 'BlockStatement'>;

const assignsExports = (block: Node): boolean =>
  is(block, 'Program', 'BlockStatement') &&
  block.body.some((each) => is(each, 'DeclareModuleExports', 'ExportAssignment'));

/** The local class or function that `typeof X` or `Class<X>` names: it can be exported as it is. */
function namedValue(file: File, type: Node): string | undefined {
  const instance = argumentsOfBuiltin(file, type, 'Class')?.[0];
  const name = is(type, 'TypeofTypeAnnotation')
    ? type.argument
    : is(instance, 'GenericTypeAnnotation')
      ? instance.id
      : undefined;
  const binding = name && file.scopes.bindingOf(name);
  return binding && ['class', 'function', 'variable'].includes(binding.kind) ? binding.name : undefined;
}

/** A name for a value of `type`, and the declaration that it needs before `statement`. */
function declaredValue(
  file: File,
  statement: Node,
  type: Node,
  wanted: string,
): { name: string; declaration: Part } {
  const existing = namedValue(file, type);
  if (existing !== undefined) return { name: existing, declaration: '' };
  const name = file.scopes.freeName(wanted);
  const end = `${file.style.semicolon}${besideStatement(file, statement)}`;
  return { name, declaration: code`${declareAt(statement)}const ${name}: ${type}${end}` };
}

function convertModuleExports(file: File, node: Node<'DeclareModuleExports'>, block: Block): void {
  const type = node.typeAnnotation.typeAnnotation;
  const { semicolon } = file.style;
  const { name, declaration } = declaredValue(file, node, type, 'moduleExports');
  // Flow lets importers name every type that a declared module holds.
  const isListed = (each: Node): boolean =>
    isTypeDeclaration(each) || (is(each, 'DeclareClass') && each.id.name === name);
  const implicit = is(block, 'Program')
    ? []
    : block.body.filter(isListed).flatMap((each) => nameOfDeclaration(each) ?? []);
  const types = [...unexport(file, exportedTypeStatements(block)), ...implicit];
  const namespace = types.some((each) => each !== name) ? mergedNamespace(file, node, name, types) : '';
  file.replace(node, code`${declaration}${namespace}export = ${name}${semicolon}`);
}

/** `function f(): T` or `class C {}`, if the default export can be written so and nothing else in the file names it. */
function asDeclaration(file: File, declaration: Node): Part | undefined {
  if (is(declaration, 'ComponentTypeAnnotation'))
    return declaration.typeParameters ? code`function${componentSignature(file, declaration)}` : undefined;
  if (!is(declaration, 'DeclareFunction', 'DeclareClass', 'DeclareComponent') || !declaration.id)
    return undefined;
  const [binding, second] = file.scopes.lookupAll(declaration.id.name, declaration.parent);
  const isMerged =
    is(declaration, 'DeclareClass') && declaration.mixins.length + declaration.body.callProperties.length > 0;
  const isUsed = binding && file.scopes.referencesTo(binding).some((each) => !contains(declaration, each));
  return second || isMerged || isUsed ? undefined : declaration;
}

/** An `export default` in the file itself would be run. One that the module adds to itself is not. */
function addDefaultToOwnModule(file: File, node: DeclareExport, declaration: Node): boolean {
  const { source, style } = file;
  const isOnlyDefault = source.nodes('DeclareExportDeclaration').filter((each) => each.default).length === 1;
  const canAdd =
    is(node.parent, 'Program') &&
    isOnlyDefault &&
    !source.has('ExportDefaultDeclaration') &&
    !exportsOf(source).assigned &&
    becomesModule(file, node);
  const declared = canAdd && file.facts.modules && asDeclaration(file, declaration);
  if (!declared) return false;
  const end = declared === declaration ? '' : style.semicolon;
  const indent = source.isMultiline(node) ? '' : style.indent;
  file.replace(
    node,
    code`declare module ${ownSpecifier(file)} {\n${indent}export default ${declared}${end}\n}`,
  );
  return true;
}

function convertDefault(file: File<'declared-default-export'>, node: DeclareExport, declaration: Node): void {
  const { style } = file;
  const id = /^Declare/.test(declaration.type) && 'id' in declaration ? declaration.id : undefined;
  if (id !== undefined && isAmbient(file, node)) {
    file.edit(span(node.range[0], declaration.range[0]), 'export default ');
    return;
  }
  if (!isAmbient(file, node) && addDefaultToOwnModule(file, node, declaration)) return;
  const value = id
    ? {
        name: nameOf(id) ?? '',
        declaration: code`${declareAt(node)}${declaration}${besideStatement(file, node)}`,
      }
    : declaredValue(file, node, declaration, 'defaultExport');
  // In a file that is run, exporting a value that is only declared would throw.
  const exported = isAmbient(file, node)
    ? `default ${value.name}`
    : `type {${style.braceSpace}${value.name} as default${style.braceSpace}}`;
  if (!isAmbient(file, node)) file.report('declared-default-export', node);
  file.replace(node, code`${value.declaration}export ${exported}${style.semicolon}`);
}

function convertExport(file: File<'declared-default-export'>, node: DeclareExport): void {
  const { declaration } = node;
  const [start] = node.range;
  if (is(declaration, 'DeclareFunction') && implementationOf(file, declaration)) return;
  if (declaration && node.default) return convertDefault(file, node, declaration);
  if (!declaration) {
    const end = file.source.findToken(start, 'export').range[1];
    return file.edit(span(start, end), isAmbient(file, node) ? 'export' : 'export type');
  }
  const isType = isTypeDeclaration(declaration);
  const prefix = isType ? (assignsExports(node.parent) ? '' : 'export ') : `export ${declareAt(node)}`;
  file.edit(span(start, declaration.range[0]), prefix);
}

export default defineTransform({
  name: 'declare-exports',
  summary: '`declare export` becomes `export declare`, and `declare module.exports` becomes `export =`',
  findings: {
    'declared-default-export': {
      severity: 'approximate',
      message:
        'This default export is only declared, in a file that is run, so it is now exported as a type only',
      hint: 'If the value comes from elsewhere, move the declaration to a `.d.ts` file.',
    },
  },
  run(file) {
    const { source } = file;
    const isFlow = ({ node }: { node: Node }): boolean => source.text.startsWith('declare', node.range[0]);
    file
      .find('DeclareExportDeclaration')
      .filter(isFlow)
      .forEach(({ node }) => convertExport(file, node));
    file.find('DeclareExportAllDeclaration').forEach(({ node }) => {
      const end = source.findToken(node.range[0], 'export').range[1];
      file.edit(span(node.range[0], end), isAmbient(file, node) ? 'export' : 'export type');
    });
    file.find('DeclareModuleExports').forEach(({ node }) => {
      const { parent } = node;
      // In a file that is run, `export =` would be code: there the declaration types what CommonJS exports.
      if (isAmbient(file, node) && is(parent, 'Program', 'BlockStatement'))
        convertModuleExports(file, node, parent);
    });
  },
});
