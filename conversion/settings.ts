import { dirname } from 'node:path';
import type { Settings } from '../core/settings';
import type { Project } from '../project/project';
import { Toolchain } from '../toolchain/toolchain';

/** How the file at `path` is to be converted: by Flow's and TypeScript's configuration, and by the project's tools. */
export function settingsFor(project: Project, path: string): Settings {
  const [own, tools] = [project.settingsOf(path), Toolchain.of(project).settingsIn(dirname(path))];
  const flowConfig = project.flowConfigOf(path);
  return {
    ...own,
    ...tools,
    suppressTypes: flowConfig?.suppressTypes ?? [],
    isUnchecked: flowConfig?.isUnchecked(path) ?? false,
    commonJsSyntax: own.commonJsSyntax && tools.commonJsSyntax !== false,
  };
}
