// The one pass over every syntax tree: it fills the catalog, and finds what has no types and what cannot be read.
import { ConversionError } from '../../core/errors';
import { MAX_TREE_DEPTH, tooDeep } from '../../core/limits';
import type * as ts from '../compiler/typescript';
import { flowSuppressionAt } from '../suppress/flow-comments';
import { nodeAt, specifiersOf } from '../syntax/nodes';
import { mayBeAmended } from '../untyped/lacking';
import type { Untyped } from '../untyped/declarations';
import type { FileState, ProjectState } from './state';

/** The first node below the limit, within which every later walk would overflow the stack. */
function nodeTooDeep(node: ts.Node, depth = 0): ts.Node | undefined {
  return depth > MAX_TREE_DEPTH ? node : node.forEachChild((child) => nodeTooDeep(child, depth + 1));
}

function surveyFile(file: FileState, project: ProjectState, untyped: Untyped): void {
  const { context, catalog } = project;
  const source = project.sourceOf(file);
  const deep = nodeTooDeep(source);
  if (deep) {
    file.failure = tooDeep(file.originalLines.positionAt(deep.pos));
    return;
  }
  const specifiers = specifiersOf(source);
  const modules = specifiers.length > 0 ? context.checker.getSymbolAtLocation(specifiers) : [];
  catalog.add(source, modules);
  untyped.add(source, modules, context);
}

/** The compiler reads every file as UTF-8, and is told the text of those in another encoding. */
function correctEncodings(project: ProjectState): void {
  const { compilation } = project;
  const suspects = [...project.files.values()].filter(
    ({ path, original }) => !compilation.overlay.has(path) && Buffer.byteLength(original) !== original.length,
  );
  for (const { path, original } of suspects) compilation.write(path, original);
}

export async function survey(project: ProjectState, untyped: Untyped): Promise<void> {
  correctEncodings(project);
  for (const { path, message, start } of project.compilation.syntaxErrors()) {
    const file = project.files.get(path);
    if (file?.isInScope)
      file.failure ??= new ConversionError('syntax-error', message, file.originalLines.positionAt(start));
  }
  await project.pace.inBatches('Reading the project', [...project.files.values()], (batch) => {
    for (const file of batch) if (file.path !== untyped.path) surveyFile(file, project, untyped);
  });
}

/** Shows `untyped` the errors that a declaration may remove. Gives the files that have one. */
export async function surveyErrors(project: ProjectState, untyped: Untyped): Promise<Set<FileState>> {
  const amended = new Set<FileState>();
  const failing = project.editable.filter(({ problems }) => problems.some(mayBeAmended));
  await project.pace.inBatches('Reading the errors', failing, (batch) => {
    for (const file of batch) {
      const source = project.sourceOf(file);
      for (const { code, message, start, end } of file.problems.filter(mayBeAmended)) {
        if (flowSuppressionAt(source, start)?.isExpected) continue;
        if (untyped.addError({ code, message, node: nodeAt(source, start, end) }, project.context))
          amended.add(file);
      }
    }
  });
  return amended;
}
