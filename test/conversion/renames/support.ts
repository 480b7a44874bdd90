import { convertPaths, type ConvertOptions } from '../../../workflows/convert';
import { Sandbox, type Files } from '../../support/sandbox';

/** Flow that Node cannot run. */
export const TYPED = '// @flow\nexport const n: number = 1;\n';
/** Flow that Node runs as it is. */
export const runnable = (code = '') => `// @flow\n${code}\nmodule.exports = (1 /*: number */);\n`;

export const json = (value: unknown) => JSON.stringify(value, null, 2);

export async function convert(project: Sandbox, paths: string[] = [], options: ConvertOptions = {}) {
  const result = await convertPaths(paths, { cwd: project.root, force: true, ...options });
  const findings = result.files.flatMap(({ path, findings }) =>
    findings.map((finding) => ({ path, ...finding })),
  );
  return {
    ...result,
    /** `path:line hint` for each string that is left to a person. */
    left: findings
      .filter(({ id }) => id.includes('renamed-file'))
      .map(({ path, line, hint }) => `${path}:${line} ${hint}`),
    findings,
    reasons: Object.fromEntries(result.files.map(({ path, reason, output }) => [path, reason ?? output])),
  };
}

export async function converted(files: Files, paths: string[] = [], options: ConvertOptions = {}) {
  const project = new Sandbox(files);
  return { project, ...(await convert(project, paths, options)) };
}
