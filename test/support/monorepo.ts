// Two workspace packages, of which `till` imports `scale`.
import fs from 'node:fs';
import { Sandbox, type Files } from './sandbox';

export const GRAMS = '// @flow\nexport function grams(kg: number): number { return kg * 1000; }\n';

/** `scale` has the rest of that package's manifest. Every folder in pkgs is linked, as by an install. */
export function monorepo(scale: object, files: Files = {}): Sandbox {
  const project = new Sandbox({
    '.flowconfig': '[options]\n',
    '.gitignore': 'node_modules\nout\n',
    'package.json': JSON.stringify({ private: true, workspaces: ['pkgs/*'] }),
    'pkgs/scale/package.json': JSON.stringify({ name: 'scale', ...scale }),
    'pkgs/scale/src/index.js': GRAMS,
    'pkgs/till/package.json': JSON.stringify({ name: 'till', dependencies: { scale: '*' } }),
    'pkgs/till/src/index.js':
      "// @flow\nimport { grams } from 'scale';\nexport const bag: number = grams(2);\n",
    ...files,
  });
  fs.mkdirSync(project.path('node_modules'), { recursive: true });
  for (const name of fs.readdirSync(project.path('pkgs')))
    fs.symlinkSync(`../pkgs/${name}`, project.path(`node_modules/${name}`));
  return project.commit();
}

/** What the build of `scale` leaves. */
export const BUILT = {
  'pkgs/scale/out/index.js': 'exports.grams = function (kg) { return kg * 1000; };\n',
  'pkgs/scale/out/index.js.flow': GRAMS,
};

/** What `errorsOf` finds while a line is added to a file. */
export function withLine<T>(
  project: Sandbox,
  name: string,
  line: string,
  errorsOf: (project: Sandbox) => T,
): T {
  const text = project.read(name);
  const errors = errorsOf(project.write({ [name]: `${text}${line}\n` }));
  project.write({ [name]: text });
  return errors;
}
