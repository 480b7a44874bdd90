// What TypeScript files need, in order to import the modules that stay Flow.
import type { Finding } from '../../core/findings';
import { causeOf } from '../../core/errors';
import { familyOf } from '../../disk/paths';
import type { TextFile } from '../../disk/read';
import { generatedFile, hashOf, markerOf } from '../../project/marker';
import type { Outlook } from './outlook';
import { TypeScriptDeclarations } from './typescript-declarations';

export interface TypeScriptSide {
  /** New and renewed declarations. */
  declarations: TextFile[];
  /** Generated files that are still needed as they are. */
  kept: Set<string>;
  /** The modules that could not be declared. */
  problems: Map<string, Finding>;
}

/** What is wrong inside a generated file is for the conversion of its source to show. */
const UNCHECKED = '// @ts-nocheck\n';

function problemOf(error: unknown): Finding {
  return {
    id: 'no-declarations',
    severity: 'approximate',
    line: 1,
    column: 1,
    message: `TypeScript imports this module, but its declarations cannot be generated: ${causeOf(error)}`,
    hint: 'Run `flowshift convert --dry-run` on it to see the place, or write a `.d.ts` beside it.',
  };
}

/**
 * `edited` has the new text of files whose specifiers change.
 * Only the files that `isInRun` picks get new declarations for their imports; the others keep what they have.
 */
export function planForTypeScript(
  outlook: Outlook,
  edited: ReadonlyMap<string, string>,
  isInRun: (path: string) => boolean,
): TypeScriptSide {
  const { project, renamed, generated } = outlook;
  const side: TypeScriptSide = { declarations: [], kept: new Set(), problems: new Map() };
  const remaining = new Set(outlook.javaScript.filter((path) => outlook.staysFlow(path)));
  if (remaining.size === 0) return side;

  const declarationPathOf = (module: string): string => familyOf(module).declarations[1];
  const lacksTypes = (module: string): boolean =>
    remaining.has(module) &&
    !outlook.isHandWritten(declarationPathOf(module)) &&
    !renamed.has(familyOf(module).declarations[0]);
  const isDeclared = (module: string): boolean =>
    lacksTypes(module) && generated.has(declarationPathOf(module));
  const [near, far] = [
    outlook.typeScript.filter(isInRun),
    outlook.typeScript.filter((path) => !isInRun(path)),
  ];
  const [isSeenNear, isSeenFar] = [outlook.seenBy([...renamed.keys(), ...near]), outlook.seenBy(far)];
  const sourceOf = (module: string): TextFile => {
    const file = project.sources.read(module);
    return { ...file, text: edited.get(module) ?? file.text };
  };
  const isFresh = (module: string): boolean => {
    const marker = markerOf(generated.get(declarationPathOf(module))?.text ?? '');
    return (
      marker !== undefined && (marker.hash === undefined || marker.hash === hashOf(sourceOf(module).text))
    );
  };

  const compiler = new TypeScriptDeclarations(project, renamed);
  /** Gives the text that TypeScript will read for the module. */
  const declare = (module: string, isStillGood: boolean): string => {
    const path = declarationPathOf(module);
    try {
      if (!isStillGood) {
        const file = generatedFile(path, UNCHECKED + compiler.of(module), sourceOf(module));
        side.declarations.push(file);
        return file.text;
      }
    } catch (error) {
      side.problems.set(module, problemOf(error));
    }
    side.kept.add(path);
    return generated.get(path)?.text ?? '';
  };

  let wave = [
    ...[...renamed.keys(), ...near].flatMap((path) => outlook.importsOf(path, lacksTypes)),
    ...far.flatMap((path) => outlook.importsOf(path, isDeclared)),
    ...[...remaining].filter(
      (path) => (isSeenNear(path) && lacksTypes(path)) || (isSeenFar(path) && isDeclared(path)),
    ),
  ];
  for (const seen = new Set<string>(); wave.length > 0;) {
    const modules = [...new Set(wave)].filter((module) => !seen.has(module) && seen.add(module));
    const fresh = new Set(modules.filter(isFresh));
    compiler.prepare(modules.filter((module) => !fresh.has(module)));
    wave = modules.flatMap((module) =>
      outlook.likelyImportsOf(module, declare(module, fresh.has(module))).filter(lacksTypes),
    );
  }
  return side;
}
