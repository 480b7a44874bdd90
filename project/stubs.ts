// Files that only tell Flow the types of a package, and that its configuration puts in the package's place.
import { isBuiltin } from 'node:module';
import { sep } from 'node:path';
import { stemOf } from '../disk/paths';
import type { Project } from './project';
import { isRelative } from './resolver';

const DECLARATION_FILE = /\.(flow|d\.[cm]?ts)$/;
const TYPES_ONLY = /^(Declare|Import|Empty|TypeAlias|OpaqueType|Interface)/;
/** As in `@scope/name/subpath`. */
const MAX_PARTS_OF_NAME = 3;

function isStub(project: Project, path: string): boolean {
  if (DECLARATION_FILE.test(path)) return true;
  const body = project.sources.load(path)?.program.body;
  return (
    body?.every(
      (statement) =>
        TYPES_ONLY.test(statement.type) || ('exportKind' in statement && statement.exportKind === 'type'),
    ) === true
  );
}

/** Whether a specifier leads Flow to a stub of a package that has types for TypeScript, which are the better ones. */
export function isStubOfTypedPackage(project: Project, specifier: string, fromPath: string): boolean {
  const path = isRelative(specifier) ? undefined : project.resolve(specifier, fromPath);
  if (path === undefined) return false;
  const name = isBuiltin(specifier) ? 'node' : specifier;
  return project.packageTypes.areDownloadedFor(name, fromPath) && isStub(project, path);
}

/** The name under which a file is such a stub. Stubs are named after their packages. */
export function typedPackageStubbedBy(project: Project, path: string, fromPath: string): string | undefined {
  const parts = stemOf(path).split(sep);
  if (parts.at(-1) === 'index') parts.pop();
  return parts
    .map((_, start) => parts.slice(start).join('/'))
    .slice(-MAX_PARTS_OF_NAME)
    .find(
      (name) => project.resolve(name, fromPath) === path && isStubOfTypedPackage(project, name, fromPath),
    );
}
