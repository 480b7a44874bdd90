// What Node can load with no compiler in between.
import { compileFunction } from 'node:vm';
import { dirname } from 'node:path';
import { ConversionError } from '../core/errors';
import { parseSource } from '../core/source';
import { hasFlowSyntax } from './dialect';
import { repositoryOf } from './mentions/repository';
import type { Project } from './project';

/** Compiling runs nothing. */
function isCommonJs(text: string): boolean {
  try {
    return Boolean(compileFunction(text.replace(/^#!/, '//')));
  } catch {
    return false;
  }
}

function isPlainModule(text: string, path: string): boolean {
  try {
    // Without the pragma, only the syntax speaks.
    const source = parseSource(text.replaceAll('@flow', '@none'), path, { commentTypes: false });
    return !hasFlowSyntax(source) && !source.has('JSXElement', 'JSXFragment');
  } catch (error) {
    if (error instanceof ConversionError) return false;
    throw error;
  }
}

const SURELY_FLOW = /^(import|export) type\b|^(export )?(async )?function\b.*\): /m;

/** Whether a file has no JSX, no types outside its comments, and the kind of module that Node takes it for. */
export function runsAsItIs(project: Project, path: string): boolean {
  const repository = repositoryOf(project);
  const text = repository.textOf(path);
  const manifest = project.layout.manifests.of(repository.packageDirectoryOf(dirname(path)));
  const isModule = path.endsWith('.mjs') || (manifest?.type === 'module' && !path.endsWith('.cjs'));
  if (isCommonJs(text)) return true;
  return isModule && (text.includes('/*:') || !SURELY_FLOW.test(text)) && isPlainModule(text, path);
}
