// What the files that stay Flow need, in place of the modules that they lose to TypeScript.
import type { Converted } from '../converter';
import { familyOf, isTypeScriptPath } from '../../disk/paths';
import type { TextFile } from '../../disk/read';
import { flowDeclarationsOf } from './flow-declarations';
import { generatedFile } from '../../project/marker';
import type { Outlook } from './outlook';

export interface FlowSide {
  /** New declarations, by the path of the converted module. */
  declarations: Map<string, TextFile>;
  /** Generated files that are still needed. */
  kept: Set<string>;
  /** Hand-written `.js.flow` files that Flow still reads. They are taken out of the outlook's conversions. */
  heldBack: Set<string>;
}

function declarationsFor({ project }: Outlook, { file, output, code }: Converted): TextFile {
  const isLibdef = project.isLibdef(file.path);
  const isFlow = project.sources.dialectOf(file.path) === 'flow';
  const source = isFlow && !isLibdef ? project.sources.load(file.path) : undefined;
  const text = source ? flowDeclarationsOf(source) : file.text.replace(/^#!.*\r?\n/, '');
  // `[libs]` finds a file that it names only under that name.
  const path = project.libdefsOf(file.path).isNamed(file.path)
    ? file.path
    : familyOf(file.path).declarations[0];
  // `./a.jsx` would not find `a.js.flow`.
  const body = text.replace(/(\b(?:from |require\()['"]\.[^'"\n]*)\.jsx(?=['"])/g, '$1');
  return generatedFile(path, body, { ...file, path: output, text: code });
}

export function planForFlow(outlook: Outlook): FlowSide {
  const { project, renamed, generated } = outlook;
  const side: FlowSide = { declarations: new Map(), kept: new Set(), heldBack: new Set() };
  const remaining = outlook.javaScript.filter((path) => outlook.staysFlow(path));
  const modules = remaining.filter((path) => !project.isLibdef(path));
  if (modules.length === 0) return side;

  const isSeen = outlook.seenBy(modules);
  const isLost = (module: string): boolean =>
    renamed.has(module) || isTypeScriptPath(module) || renamed.has(familyOf(module).declarations[0]);
  const needed = new Set([
    ...[...modules, ...remaining.filter(isSeen)].flatMap((path) => outlook.importsOf(path, isLost)),
    ...[...renamed.keys(), ...generated.keys()].filter((path) => !isTypeScriptPath(path) && isSeen(path)),
  ]);
  const alsoNeed = (path: string, text?: string): void =>
    outlook
      .likelyImportsOf(path, text)
      .filter(isLost)
      .forEach((module) => needed.add(module));

  for (const module of needed) {
    const [beside] = familyOf(module).declarations;
    const converted = renamed.get(module);
    const existing = generated.get(module) ?? generated.get(beside);
    if (outlook.isHandWritten(beside) && !(module === beside && project.isLibdef(module))) {
      if (!renamed.delete(beside)) continue;
      side.heldBack.add(beside);
      alsoNeed(beside);
    } else if (converted) {
      const declarations = declarationsFor(outlook, converted);
      side.declarations.set(module, declarations);
      alsoNeed(module, declarations.text);
    } else if (existing) {
      side.kept.add(existing.path);
      alsoNeed(existing.path, existing.text);
    }
    project.sources.release();
  }
  return side;
}
