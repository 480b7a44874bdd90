import { transformFileSync } from '@babel/core';
import fs from 'node:fs';
import { join } from 'node:path';
import { convertPaths, setup } from '../..';
import { planFinish, siteOf } from '../../toolchain/plan';
import { writePlan } from '../../workflows/steps/apply-setup';
import { REPOSITORY, Sandbox, type Files } from '../support/sandbox';

export const FLOW = '// @flow\n';
export const SOURCE = { 'src/a.js': `${FLOW}export const a: number = 1;\n` };
export const manifest = (fields) => ({ 'package.json': `${JSON.stringify(fields, undefined, 2)}\n` });

/** A project after `setup`, which a second `setup` must leave as it is. */
export async function setUp(files: Files) {
  const project = new Sandbox({ ...SOURCE, ...files });
  const options = { cwd: project.root, force: true };
  const result = await setup('.', options);
  expect((await setup('.', options)).setup.changes).toEqual([]);
  const findings = result.files.flatMap(({ path, findings }) =>
    findings.map((finding) => ({ path, ...finding })),
  );
  return {
    project,
    findings,
    summary: result.setup,
    json: (name = 'package.json') => JSON.parse(project.read(name)),
  };
}

/** The same, converted, and with Flow's tooling taken out. The compiler has not run. */
export async function migrated(files: Files) {
  const result = await setUp(files);
  const { root } = result.project;
  await convertPaths([], { cwd: root, force: true });
  const finish = await writePlan(planFinish(siteOf(root, root)));
  expect(planFinish(siteOf(root, root)).changes).toEqual([]);
  return { ...result, finish };
}

/** Evaluates a CommonJS config as its tool would. */
export function load(project: Sandbox, name: string, requireFrom = (module) => module) {
  const module = { exports: {} };
  new Function('module', 'require', '__dirname', project.read(name))(module, requireFrom, project.root);
  return module.exports as Record<string, never>;
}

let builds = 0;

/** What `main` prints, built by the real Babel with the project's own config. */
export function printedBy(project: Sandbox): string {
  const modules = project.path('node_modules');
  const out = new Sandbox();
  fs.symlinkSync(fs.realpathSync(join(REPOSITORY, 'node_modules')), modules);
  // Babel remembers a config by its path.
  const configFile = project.path(`babel.${++builds}.json`);
  fs.copyFileSync(project.path('babel.config.json'), configFile);
  try {
    for (const name of project.list().filter((each) => /^src\/.*\.[jt]sx?$/.test(each))) {
      const { code } = transformFileSync(project.path(name), {
        cwd: project.root,
        configFile,
        plugins: ['@babel/plugin-transform-modules-commonjs'],
      });
      out.write({ [name.replace(/\.tsx?$/, '.js')]: code });
    }
  } finally {
    for (const path of [modules, configFile]) fs.rmSync(path);
  }
  const { stdout, stderr } = out.exec(process.execPath, ['src/main.js']);
  return (stdout + stderr).trim();
}
