// What the translation of a module learns from the project.
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { Facts } from '../../../core/facts/facts';
import { is, walk } from '../../../core/nodes';
import { parseSource, type Source } from '../../../core/source';
import { flowVersionOf, minorOf } from '../../../project/flow-version';
import { modulesFor } from '../../../project/modules';
import type { Project } from '../../../project/project';
import type { Meaning, Surroundings } from './context';
import { FlowTarget } from './target';

/** The last version that came with definitions of the DOM and of Node. */
const LAST_WITH_PLATFORM = 261;
const PLATFORM_TYPES =
  /^(HTML(Anchor|Button|Canvas|Div|Form|IFrame|Image|Input|Select|Span|TextArea|Video)?Element|(Custom|Drag|Focus|Keyboard|Message|Mouse|Touch|UI|Wheel)?Event|AbortSignal|Blob|Buffer|Document|Element|EventTarget|File|FormData|Headers|Node|Request|Response|Storage|Text|URL|URLSearchParams|WebSocket|Worker)$/;

function meaningOf(project: Project, path: string, specifier: string, name: string): Meaning | undefined {
  if (name === '*') return undefined;
  const source = parseSource(`import {${name} as it} from ${JSON.stringify(specifier)}; it;`, path);
  const node = source.nodes('ExpressionStatement')[0]?.expression;
  const facts = new Facts(modulesFor(project, path));
  const [type, value] = (['type', 'value'] as const).map(
    (meaning) => node && facts.resolve({ source, node }, meaning),
  );
  if (type?.kind !== 'declaration') return type && { isValue: true, isInheritable: false, isGeneric: false };
  const { declaration } = type.binding;
  const isOnlyType = (each: typeof value): boolean =>
    each?.kind !== 'declaration' || /TypeAlias|OpaqueType|Interface/.test(each.binding.declaration.type);
  return {
    isValue: !isOnlyType(value),
    isInheritable:
      /Class/.test(declaration.type) ||
      (is(declaration, 'InterfaceDeclaration', 'DeclareInterface') && declaration.extends.length === 0),
    isGeneric:
      !/Function/.test(declaration.type) && 'typeParameters' in declaration && !!declaration.typeParameters,
  };
}

/** By the first object type in the declaration. */
function wasExact(previous: Source | undefined, name: string, isExactByDefault: boolean): boolean {
  let isExact: boolean | undefined;
  for (const { declaration } of previous?.scopes.bindingsOf(previous.program).get(name) ?? []) {
    walk(declaration, (node) => {
      if (is(node, 'ObjectTypeAnnotation') && !is(node.parent, 'DeclareClass', 'InterfaceDeclaration'))
        isExact ??= node.exact || (isExactByDefault && !node.inexact);
    });
  }
  return isExact ?? false;
}

/** `previous` is the `.js.flow` that the module has so far. */
export function surroundingsOf(project: Project, path: string, previous: Source | undefined): Surroundings {
  const config = project.flowConfigOf(path);
  const version = config?.version ?? flowVersionOf(dirname(path));
  const { exactByDefault } = project.settingsOf(path);
  const libdefs = project.libdefsOf(path);
  const hasPlatform = (minorOf(version) ?? Infinity) <= LAST_WITH_PLATFORM;
  const wasGlobal = (name: string): boolean =>
    previous?.scopes
      .named(name)
      .some((node) => is(node.parent, 'GenericTypeAnnotation') && !previous.scopes.bindingOf(node)) === true;
  return {
    target: new FlowTarget(version, config, exactByDefault),
    meaningOf: (specifier, name) => meaningOf(project, path, specifier, name),
    canImport(specifier, name) {
      if (project.resolve(specifier, path) !== undefined || specifier.endsWith('.json')) return true;
      const definition = libdefs.flowTextOfModule(specifier);
      if (definition !== undefined) return /^(\*|default)$/.test(name) || definition.includes(name);
      if (isBuiltin(specifier)) return hasPlatform && /^(\*|default)$/.test(name);
      if (specifier === 'react') return true;
      // A package that has only types has no file for Flow to find.
      const folder = project.layout.installedPackage(
        /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '',
        dirname(path),
      );
      return (
        folder !== undefined &&
        (!!project.layout.manifests.of(folder)?.main || project.has(join(folder, 'index.js')))
      );
    },
    hasGlobal: (name) =>
      wasGlobal(name) || (hasPlatform && PLATFORM_TYPES.test(name)) || libdefs.declaresForFlow(name),
    wasEnum: (name) => previous?.nodes('EnumDeclaration').some(({ id }) => id.name === name) === true,
    wasExact: (name) => wasExact(previous, name, exactByDefault),
  };
}
