// What the files that stay Flow need, in place of the modules that they lose to TypeScript.
import { causeOf } from '../../core/errors';
import { familyOf, isTypeScriptPath } from '../../disk/paths';
import type { TextFile } from '../../disk/read';
import { isFlowIgnored } from '../../project/discover';
import { likelySpecifiersIn } from '../../project/imports';
import { DIVIDER, generatedFile, hashOf, markerOf } from '../../project/marker';
import type { Converted } from '../converter';
import { findingOf } from './findings';
import { flowDeclarationsOf } from './flow-declarations';
import { NameMappers } from './name-mappers';
import type { Outlook } from './outlook';
import { inWaves, Side } from './side';
import type { Renewal } from './to-flow/renew';
import type { TypeScriptDeclarations } from './typescript-declarations';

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

export class FlowSide extends Side {
  /** The declarations of the modules that the run converts, by the path of the original. */
  readonly declarations = new Map<string, TextFile>();
  /** Hand-written `.js.flow` files that Flow still reads. They are taken out of the outlook's conversions. */
  readonly heldBack = new Set<string>();
  readonly mappers: NameMappers;

  /** With a compiler, the declarations of modules that are TypeScript already are made or brought up to date. */
  constructor(
    private readonly outlook: Outlook,
    private readonly compiler?: TypeScriptDeclarations,
  ) {
    super();
    this.mappers = new NameMappers(outlook.project, [...outlook.generated.keys()]);
    if (!outlook.isFinished) inWaves(this.#firstNeeded(), (modules) => this.#provide(modules));
  }

  readonly #isLost = (specifier: string, path: string): boolean => {
    const { project, renamed } = this.outlook;
    const module = project.resolve(specifier, path);
    if (module === undefined) return false;
    return renamed.has(module) || isTypeScriptPath(module) || renamed.has(familyOf(module).declarations[0]);
  };

  #modulesOf(specifiers: readonly string[], path: string): string[] {
    for (const specifier of specifiers) this.mappers.note(specifier, path);
    return specifiers.flatMap((specifier) => this.outlook.project.resolve(specifier, path) ?? []);
  }

  #neededBy(path: string, text = this.outlook.textOf(path)): string[] {
    return this.#modulesOf(
      likelySpecifiersIn(text).filter((specifier) => this.#isLost(specifier, path)),
      path,
    );
  }

  #firstNeeded(): string[] {
    const { outlook } = this;
    const { project, renamed, generated, flow } = outlook;
    const modules = flow.filter((path) => !project.isLibdef(path));
    const isSeen = outlook.seenBy(modules);
    const isStillThere = (path: string): boolean =>
      isSeen(path) || (!!this.compiler && outlook.isTakenOver(path));
    return [
      ...[...modules, ...flow.filter(isSeen)].flatMap((path) =>
        this.#modulesOf(outlook.specifiersOf(path, this.#isLost), path),
      ),
      ...[...renamed.keys(), ...generated.keys()].filter(
        (path) => !isTypeScriptPath(path) && isStillThere(path),
      ),
    ];
  }

  #existingFor(module: string): TextFile | undefined {
    const { generated } = this.outlook;
    return generated.get(module) ?? generated.get(familyOf(module).declarations[0]);
  }

  /** The TypeScript file to translate for a module, which may be named by its generated file. */
  #sourceToTranslate(module: string): string | undefined {
    const { project, renamed } = this.outlook;
    const { javaScript, typeScript, declarations } = familyOf(module);
    const existing = this.#existingFor(module);
    const source = [...typeScript, declarations[1]].find((path) => this.outlook.isHandWritten(path));
    if (source === undefined || renamed.has(module)) return undefined;
    if (existing) {
      const { hash } = markerOf(existing.text) ?? {};
      // Flow infers for itself what the original left open.
      const isOriginal = hash === hashOf(this.outlook.textOf(source)) && !existing.text.includes(DIVIDER);
      return hash === undefined || isOriginal ? undefined : source;
    }
    const isFound =
      [...javaScript, declarations[0]].some((path) => project.has(path)) ||
      project.flowConfigOf(module)?.extensions.includes('.ts');
    return isFound || isFlowIgnored(project, declarations[0]) ? undefined : source;
  }

  #attempt<T>(source: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      const details = { importer: 'Flow', extension: '.js.flow', cause: causeOf(error) };
      this.findings.push([source, findingOf('no-declarations', details)]);
      return undefined;
    }
  }

  /** The files of those modules that could be translated, by the module. */
  #translate(modules: readonly string[], compiler: TypeScriptDeclarations): Map<string, TextFile> {
    const { Renewal } = require('./to-flow/renew') as typeof import('./to-flow/renew');
    const { project } = this.outlook;
    const renewals = modules.flatMap((module): [string, string, Renewal][] => {
      const source = this.#sourceToTranslate(module);
      const renewal =
        source &&
        this.#attempt(source, () => new Renewal(project, compiler, source, this.#existingFor(module)));
      return renewal ? [[module, source, renewal]] : [];
    });
    compiler.prepare(renewals.flatMap(([, , { units }]) => units));
    const files = new Map<string, TextFile>();
    for (const [module, source, renewal] of renewals) {
      const rendered = this.#attempt(source, () => renewal.render());
      if (!rendered) continue;
      for (const finding of rendered.findings) this.findings.push([source, finding]);
      const path = this.#existingFor(module)?.path ?? familyOf(module).declarations[0];
      files.set(module, generatedFile(path, rendered.body, project.sources.read(source)));
    }
    return files;
  }

  /** Gives the modules that their declarations need in turn. */
  #provide(wave: readonly string[]): string[] {
    const { outlook } = this;
    const { project, renamed } = outlook;
    // A module may be named both by its source and by its generated file.
    const isDone = (path = ''): boolean =>
      this.kept.has(path) || this.written.some((file) => file.path === path);
    const byFile = new Map(
      wave.map((each) => [(!renamed.has(each) && this.#existingFor(each)?.path) || each, each]),
    );
    const modules = [...byFile].flatMap(([path, module]) => (isDone(path) ? [] : module));
    const translated = this.compiler && this.#translate(modules, this.compiler);
    return modules.flatMap((module) => {
      project.sources.release();
      const [beside] = familyOf(module).declarations;
      if (outlook.isHandWritten(beside) && !(module === beside && project.isLibdef(module))) {
        if (!renamed.delete(beside)) return [];
        this.heldBack.add(beside);
        return this.#neededBy(beside);
      }
      const converted = renamed.get(module);
      const existing = this.#existingFor(module);
      const file = converted ? declarationsFor(outlook, converted) : (translated?.get(module) ?? existing);
      if (!file) return [];
      if (converted) this.declarations.set(module, file);
      else if (file.text === existing?.text) this.kept.add(file.path);
      else this.written.push(file);
      return this.#neededBy(file.path, file.text);
    });
  }
}
