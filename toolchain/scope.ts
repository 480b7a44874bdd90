// Which files and packages a setup is for, and what is left of Flow.
import { dirname, join } from 'node:path';
import { ancestorsOf, familyOf, isJavaScriptPath, isTypeScriptPath, isWithin } from '../disk/paths';
import { pragmaOf } from '../project/dialect';
import { isFlowIgnored } from '../project/discover';
import { isDownloaded } from '../project/libdefs';
import { markerOf } from '../project/marker';
import { hasBareField, needsCompiler } from './flow-syntax';
import type { SetupScope } from './setup';
import type { Toolchain } from './toolchain';

export function isOwnFlow(toolchain: Toolchain, path: string): boolean {
  const { project, tree } = toolchain;
  if (!isJavaScriptPath(path) || isFlowIgnored(project, path) || project.dialectOf(path) !== 'flow')
    return false;
  const isOwn = !isDownloaded(path, tree.textOf(path) ?? '') && toolchain.keeps(path) === undefined;
  project.sources.release();
  return isOwn;
}

/** Whether Flow still has a file to check. Declarations that a package ships beside TypeScript's do not count. */
export function isFlowLeft(toolchain: Toolchain, root: string): boolean {
  const { tree } = toolchain;
  const hasTwin = (path: string): boolean =>
    path.endsWith('.flow') && tree.isFile(familyOf(path).declarations[1]);
  return tree.filesBelow(root).some((path) => isOwnFlow(toolchain, path) && !hasTwin(path));
}

function hasFlowSyntax({ tree }: Toolchain, root: string): boolean {
  return tree.filesBelow(root).some((path) => {
    if (/\.(vue|svelte|es6?)$/.test(path)) return /@flow\b/.test(tree.textOf(path) ?? '');
    const text = isJavaScriptPath(path) && !path.endsWith('.flow') ? (tree.textOf(path) ?? '') : '';
    if (text === '' || isDownloaded(path, text) || markerOf(text)) return false;
    return needsCompiler(text, path) || (pragmaOf(text) === undefined && hasBareField(text, path));
  });
}

export function scopeOf(toolchain: Toolchain, directory: string, tsconfig: string, root: string): SetupScope {
  const { tree, project } = toolchain;
  const isUnderOwnConfig = (path: string): boolean =>
    ancestorsOf(dirname(path)).some(
      (each) =>
        isWithin(dirname(tsconfig), each) &&
        each !== dirname(tsconfig) &&
        tree.isFile(join(each, 'tsconfig.json')),
    );
  const sources = tree
    .filesBelow(directory)
    .filter((path) => !/\.(flow|d\.[cm]?ts)$/.test(path))
    .filter((path) =>
      isTypeScriptPath(path)
        ? !isUnderOwnConfig(path)
        : isOwnFlow(toolchain, path) && !project.isLibdef(path),
    );
  const packages = new Set(sources.flatMap((path) => toolchain.packageIn(dirname(path)).lineage));
  let hasSyntax: boolean | undefined;
  return {
    tsconfig,
    sources,
    packages: [...packages].sort((a, b) => (a.directory < b.directory ? -1 : 1)),
    flow: {
      get hasSyntax(): boolean {
        return (hasSyntax ??= hasFlowSyntax(toolchain, root));
      },
    },
  };
}
