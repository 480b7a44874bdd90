// The causes of what is left, kept from the last round until the files have their final text.
import { posix } from 'node:path';
import type { Cause } from '../../core/findings';
import { Text } from '../../core/text';
import { attempt } from '../compiler/failure';
import { rootOf } from '../inference/causes';
import type { CompilerError } from '../repair';
import { nodeAt } from '../syntax/nodes';
import type { FileState, ProjectState } from './state';

/** Notes the cause of an error. `origin` is where its finding will stand, in the original text. */
export function noteCause(
  project: ProjectState,
  file: FileState,
  origin: number,
  error: CompilerError,
): void {
  const root = attempt(() => rootOf(error, project.context));
  if (!root) return;
  const { kind, name, label, hint, declaration } = root;
  const home = declaration && project.files.get(declaration.getSourceFile().fileName);
  const where = home ? [posix.relative(posix.dirname(project.compilation.config.path), home.path)] : [];
  const cause: Cause = { key: [kind, ...where, name].join(':'), label, hint };
  file.causes.set(origin, cause);
  if (home)
    project.declaredAt.set(cause, { file: home, origin: home.draft.originOf(declaration.getStart()) });
}

export async function noteCausesOfErrors(project: ProjectState): Promise<void> {
  const failing = project.editable.filter(({ problems }) => problems.length > 0);
  await project.pace.inBatches('Finding causes', failing, (batch) => {
    for (const file of batch)
      for (const { code, start, end } of file.problems)
        noteCause(project, file, file.draft.originOf(start), {
          code,
          node: nodeAt(project.sourceOf(file), start, end),
        });
  });
}

/** Once no file changes any more. */
export function placeCauses({ declaredAt }: ProjectState): void {
  const texts = new Map<FileState, Text>();
  for (const [cause, { file, origin }] of declaredAt) {
    const text = texts.get(file) ?? new Text(file.draft.text, []);
    texts.set(file, text);
    cause.declaration = { path: file.path, ...text.positionAt(file.draft.offsetOf(origin)) };
  }
}
