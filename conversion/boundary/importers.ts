// Specifiers that name a renamed file by its old extension, in the files that are not being converted.
import { convertText } from '../../core/convert';
import { ConversionError } from '../../core/errors';
import type { Finding } from '../../core/findings';
import { resolveAll } from '../../project/imports';
import { modulesFor } from '../../project/modules';
import type { Task } from '../plan';
import { selectTransforms } from '../select-transforms';
import { settingsFor } from '../settings';
import type { Outlook } from './outlook';

export interface Importers {
  tasks: Task[];
  /** The new text of each. */
  edited: Map<string, string>;
  /** Those that could not be updated. */
  problems: Map<string, Finding>;
}

const NAMES_EXTENSION = /['"`]([^'"`\n]+\.jsx?)(?=['"`])/g;

function problemOf({ line, column, message }: ConversionError): Finding {
  return {
    id: 'specifiers-not-updated',
    severity: 'untranslatable',
    line,
    column,
    message: `This file seems to import a renamed file by its old extension, but cannot be updated: ${message}`,
    hint: 'Remove `.js` or `.jsx` from those specifiers by hand.',
  };
}

/** `isRewritten` picks the files that the run changes anyway. */
export function planImporters(outlook: Outlook, isRewritten: (path: string) => boolean): Importers {
  const { project, renamed } = outlook;
  const importers: Importers = { tasks: [], edited: new Map(), problems: new Map() };
  if (renamed.size === 0) return importers;
  const isRenamed = (module: string): boolean => renamed.has(module);

  for (const path of [...outlook.javaScript, ...outlook.typeScript].filter((each) => !isRewritten(each))) {
    const specifiers = Array.from(outlook.textOf(path).matchAll(NAMES_EXTENSION), (match) => match[1] ?? '');
    const blocks = resolveAll(project, specifiers, path).filter(isRenamed);
    if (blocks.length === 0) continue;
    const file = project.sources.read(path);
    try {
      const { code } = convertText(file.text, path, {
        ...selectTransforms({ only: ['specifiers'] }),
        settings: settingsFor(project, path),
        modules: { ...modulesFor(project, path), isTyped: isRenamed },
      });
      if (code === file.text) continue;
      importers.edited.set(path, code);
      importers.tasks.push({ path, changes: [{ kind: 'replace', file, text: code }], blocks });
    } catch (error) {
      if (!(error instanceof ConversionError)) throw error;
      importers.problems.set(path, problemOf(error));
    }
  }
  return importers;
}
