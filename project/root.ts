import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ancestorsOf, isWithin } from '../disk/paths';
import { Listings } from '../disk/read';
import { Manifests } from './workspaces/manifests';
import { Workspaces } from './workspaces/workspaces';

/** Such folders hold many projects, whatever files lie about in them. */
function isShared(directory: string): boolean {
  return dirname(directory) === directory || directory === homedir() || directory === tmpdir();
}

function nearestRoot(directory: string, cwd: string): string {
  const candidates = ancestorsOf(directory).filter((each) => each === directory || !isShared(each));
  const has = (name: string) => (each: string) => existsSync(join(each, name));
  return (
    candidates.find(has('.flowconfig')) ??
    candidates.find(has('.git')) ??
    candidates.findLast((each) => has('package.json')(each) || has('flow-typed')(each)) ??
    (isWithin(cwd, directory) && !isShared(cwd) ? cwd : directory)
  );
}

/** The top of the project that `directory` belongs to: as far as importers and configuration are looked for. */
export function findRoot(directory: string, cwd: string): string {
  const root = nearestRoot(directory, cwd);
  if (existsSync(join(root, '.git'))) return root;
  // A package may have a .flowconfig of its own, and still be imported by its siblings.
  const listings = new Listings();
  const workspaces = new Workspaces(listings, new Manifests(listings));
  const monorepo = workspaces.containing(root) && workspaces.around(dirname(root));
  return monorepo && !isShared(monorepo.directory) ? monorepo.directory : root;
}
