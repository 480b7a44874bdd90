// What TypeScript files need, in order to import the modules that stay Flow.
import { causeOf } from '../../core/errors';
import { memoize } from '../../core/memoize';
import { familyOf } from '../../disk/paths';
import type { TextFile } from '../../disk/read';
import { likelySpecifiersIn } from '../../project/imports';
import { generatedFile, hashOf, markerOf, saysTheSame } from '../../project/marker';
import { isStubOfTypedPackage } from '../../project/stubs';
import { findingOf } from './findings';
import { forwardingDeclarations } from './forwarding';
import type { Outlook } from './outlook';
import { inWaves, Side } from './side';
import { holdsOnlyTypes } from './types-only';
import type { TypeScriptDeclarations } from './typescript-declarations';

/** What is wrong inside a generated file is for the conversion of its source to show. */
const UNCHECKED = '// @ts-nocheck\n';

export interface TypeScriptOptions {
  /** The new text of files whose specifiers change. */
  edited?: ReadonlyMap<string, string>;
  /** Also declare a module whose text has not changed, since what it imports may have changed its inferred types. */
  isThorough?: boolean;
}

const declarationPathOf = (module: string): string => familyOf(module).declarations[1];

export function planForTypeScript(
  outlook: Outlook,
  compiler: TypeScriptDeclarations,
  { edited, isThorough }: TypeScriptOptions,
): Side {
  const { project, renamed, generated } = outlook;
  const side = new Side();
  const remaining = new Set(outlook.flow);
  const lacksTypes = (module: string): boolean =>
    remaining.has(module) &&
    !outlook.isHandWritten(declarationPathOf(module)) &&
    !renamed.has(familyOf(module).declarations[0]);
  if (![...remaining].some(lacksTypes)) return side;

  // With `allowJs`, TypeScript reads plain JavaScript, and all that this imports.
  const isPlain = (module: string, path: string): boolean =>
    project.dialectOf(module) === 'javascript' &&
    !project.has(declarationPathOf(module)) &&
    project.tsconfigOf(path)?.config.compilerOptions?.allowJs === true;
  const isFollowed = (specifier: string, path: string): boolean => {
    const module = project.resolve(specifier, path);
    return (
      module !== undefined &&
      (lacksTypes(module) || isPlain(module, path)) &&
      !isStubOfTypedPackage(project, specifier, path) &&
      !outlook.leadsCompilerToBuild(specifier, path)
    );
  };
  const hasLibdefs = [...remaining].some((path) => project.isLibdef(path));
  const libdefsOf = (path: string, text: string): string[] =>
    hasLibdefs ? project.libdefsOf(path).usedBy(text).filter(lacksTypes) : [];
  const sourceOf = (module: string): TextFile => {
    const file = project.sources.read(module);
    return { ...file, text: edited?.get(module) ?? file.text };
  };
  const isUnchanged = (module: string): boolean =>
    markerOf(generated.get(declarationPathOf(module))?.text ?? '')?.hash === hashOf(sourceOf(module).text);
  const isOnlyTypes = memoize((module: string): boolean => {
    const source = project.isLibdef(module) ? undefined : project.sources.load(module);
    return source !== undefined && holdsOnlyTypes(source);
  });
  const declarationsOf = (module: string): string => {
    // Without `export {}`, a declaration file exports all that it declares.
    if (isOnlyTypes(module)) return `${compiler.unitOf(module).text.trimEnd()}\nexport {};\n`;
    const source = project.sources.load(module);
    return (source && forwardingDeclarations(source)) ?? compiler.of(compiler.unitOf(module));
  };
  const isSettled = (module: string): boolean =>
    outlook.isTakenOver(declarationPathOf(module)) || (isUnchanged(module) && !isThorough);

  /** Gives the text that TypeScript will read for the module. */
  const declare = (module: string): string => {
    const path = declarationPathOf(module);
    const existing = generated.get(path)?.text ?? '';
    try {
      const file = isSettled(module)
        ? undefined
        : generatedFile(path, UNCHECKED + declarationsOf(module), sourceOf(module));
      if (file && !(isUnchanged(module) && saysTheSame(file.text, existing))) {
        side.written.push(file);
        return file.text;
      }
    } catch (error) {
      const details = { importer: 'TypeScript', extension: '.d.ts', cause: causeOf(error) };
      side.findings.push([module, findingOf('no-declarations', details)]);
    }
    side.kept.add(path);
    return existing;
  };

  const first = [...renamed.keys(), ...outlook.typeScript].flatMap((path) => [
    ...outlook.specifiersOf(path, isFollowed).flatMap((specifier) => project.resolve(specifier, path) ?? []),
    ...libdefsOf(path, outlook.textOf(path)),
  ]);
  inWaves(first, (modules) => {
    compiler.prepareModules(
      modules.filter((module) => lacksTypes(module) && !isSettled(module) && !isOnlyTypes(module)),
    );
    return modules.flatMap((module) => {
      const text = lacksTypes(module) ? declare(module) : outlook.textOf(module);
      const imported = likelySpecifiersIn(text).filter((specifier) => isFollowed(specifier, module));
      return [...imported.flatMap((each) => project.resolve(each, module) ?? []), ...libdefsOf(module, text)];
    });
  });
  return side;
}
