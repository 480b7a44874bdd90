import type { Settings } from '../core/settings';
import type { Project } from '../project/project';

/** How the file at `path` is to be converted. */
export function settingsFor(project: Project, path: string): Settings {
  return project.settingsOf(path);
}
