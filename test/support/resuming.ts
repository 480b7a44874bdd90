// A small project, the points at which its migration can be stopped, and what must be the same afterwards.
import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { withFault, type Fault } from './fault';
import { Sandbox } from './sandbox';

const FILES = {
  '.flowconfig': '',
  '.gitignore': 'node_modules\n',
  '.babelrc': '{ "presets": ["@babel/preset-flow"] }\n',
  'package.json': JSON.stringify({
    scripts: { flow: 'flow check' },
    devDependencies: { '@babel/core': '^7.24.0', '@babel/preset-flow': '^7.24.0', 'flow-bin': '^0.250.0' },
  }),
  'src/a.js': '// @flow\nexport const half = (n) => n / 2;\nexport type Sink = { -n: number };\n',
  'src/b.js': "// @flow\nimport { half } from './a.js';\nexport const text: string = half(1);\n",
  'src/plain.js': "require('./b.js');\n",
};

/** It passes only before the conversion, so the verdict shows when it was asked. */
const CHECK = 'test -e src/a.js';
export const EVERY_PHASE = ['migrate', '--install', '--commit', '--check', CHECK];

const tools = new Sandbox({ npm: `#!/bin/sh\nexec node "${join(__dirname, 'stand-in-npm.js')}" "$@"\n` });
fs.chmodSync(tools.path('npm'), 0o755);
const PATH = tools.root + delimiter + process.env.PATH;

export const newProject = () => new Sandbox(FILES).commit();

export type Stop = (signal: string) => Record<string, string>;

const at =
  (fault: Omit<Fault, 'action'>): Stop =>
  (signal) =>
    withFault({ ...fault, action: { signal } }).env;
const inInstall =
  (having: string, lacking?: string): Stop =>
  (signal) => ({ INSTALL_FAULT: JSON.stringify({ having, lacking, signal }) });
const beforeLogging = (containing: string) => at({ calls: ['appendFileSync'], matching: '/log', containing });
const inCommit = (containing: string, from: number) => at({ calls: ['spawnSync'], containing, from });

export const STOPS = {
  'the first install': inInstall('flow-bin', 'typescript'),
  'the checks before': at({ calls: ['spawn'], matching: CHECK }),
  'the edits of setup': at({ calls: ['renameSync'], from: 2 }),
  'the install of setup': inInstall('typescript'),
  'the commit of setup, before HEAD moves': inCommit('update-ref', 1),
  'the commit of setup, after HEAD has moved': inCommit('update-index,--add', 2),
  'the conversion': at({ calls: ['unlinkSync'], matching: 'b.js' }),
  'the commits of the conversion': inCommit('update-index,--add', 4),
  'the compiler': beforeLogging('"step":"repair"'),
  'the writes of the repairs': at({ calls: ['appendFileSync'], containing: '"step":"repair"', from: 2 }),
  'the commit of the repairs': inCommit('update-ref', 3),
  "the removal of Flow's tooling": at({ calls: ['unlinkSync'], matching: '.flowconfig' }),
  'the uninstall': inInstall('typescript', 'flow-bin'),
  'the last commit': inCommit('update-index,--add', 8),
  'the checks after': at({ calls: ['spawn'], matching: CHECK, from: 2 }),
} satisfies Record<string, Stop>;

export const runIn = (project: Sandbox, args: string[], env: Record<string, string> = {}) =>
  project.run(args, { env: { PATH, ...env } });

export const reportIn = (project: Sandbox, args: string[], env: Record<string, string> = {}) =>
  project.runWithReport(args, { env: { PATH, ...env } });

/** Runs the command to its end. */
export function endOf(project: Sandbox, args: string[]) {
  const { code, stdout, report } = reportIn(project, args);
  return {
    code,
    report: report.files,
    summary: stdout.replace(/^.*(Report: ).*$/m, '$1').replace(/\b[\da-f]{10}\b/g, 'hash'),
    files: project.contents(),
    isBuilt: fs.existsSync(project.path('node_modules/built')),
    status: project.git('status', '--porcelain'),
    history: project.git('log', '--format=%s %T'),
    leftInGit: fs.readdirSync(project.path('.git')).filter((name) => /flowshift|\.lock/.test(name)),
  };
}
