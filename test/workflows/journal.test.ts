// What a stopped migration leaves, and what people do to it before they run the command again.
import fs from 'node:fs';
import { requireCommitted } from '../../disk/git';
import { readTextFile } from '../../disk/read';
import { applyChanges, replaceText } from '../../disk/write';
import type { Steps } from '../../workflows/journal/journal';
import { withJournal } from '../../workflows/journal/resume';
import { Sandbox } from '../support/sandbox';

const FINISHED = { config: 'old+', 'a.ts': 'a+', 'b.ts': 'b+' };
const newProject = () => new Sandbox({ config: 'old', 'a.js': 'a', 'b.js': 'b' }).commit();
const journalsOf = (project: Sandbox) =>
  fs
    .readdirSync(project.path('.git'))
    .flatMap((name) => (name.startsWith('flowshift') ? `.git/${name}` : []));

function journalled<T>(project: Sandbox, work: (steps: Steps) => Promise<T>, force = false) {
  const { root } = project;
  return withJournal({ command: 'migrate', directory: root, cwd: root, force, goesOn: () => false }, work);
}

/** Steps that give another result if they see their own output. Gives the writes that were made. */
async function run(project: Sandbox, { stopAfter = '', force = false } = {}) {
  const made: string[] = [];
  const note = (name: string) => {
    made.push(name);
    if (name === stopAfter) throw new Error('stopped');
  };
  const append = async (name: string) => {
    if (!force) requireCommitted([project.path(name)], project.root);
    const file = readTextFile(project.path(name));
    await replaceText(file, `${file.text}+`);
    note(name);
  };
  const work = async (steps: Steps) => {
    await steps.step('setup', () => append('config'));
    await steps.step('convert', async () => {
      for (const name of project.list().filter((each) => each.endsWith('.js'))) {
        const file = readTextFile(project.path(name));
        await applyChanges([
          { kind: 'create', file: { ...file, path: file.path.replace(/js$/, 'ts') } },
          { kind: 'remove', file },
        ]);
        note(name);
      }
    });
    await steps.step('repair', async () => {
      for (const name of ['a.ts', 'b.ts']) await append(name);
    });
  };
  await journalled(project, work, force);
  return made;
}

async function stopped(stopAfter: string, project = newProject(), force = false) {
  await expect(run(project, { stopAfter, force })).rejects.toThrow('stopped');
  return project;
}

test.each([
  ['config', 'config a.js b.js a.ts b.ts'],
  ['a.js', 'a.js b.js a.ts b.ts'],
  ['a.ts', 'a.ts b.ts'],
])('stopped after %s, it goes on with %s', async (stopAfter, rest) => {
  const project = await stopped(stopAfter, await stopped(stopAfter));
  expect((await run(project)).join(' ')).toBe(rest);
  expect([project.contents(), journalsOf(project)]).toEqual([FINISHED, []]);
});

test('without git, too', async () => {
  const project = await stopped('a.ts', new Sandbox({ config: 'old', 'a.js': 'a', 'b.js': 'b' }), true);
  await run(project, { force: true });
  expect(project.contents()).toEqual(FINISHED);
});

test('a file is taken back with its bytes and its mode', async () => {
  const bytes = Buffer.from('\uFEFFé\r\n', 'utf16le');
  const project = newProject().write({ 'a.js': bytes });
  fs.chmodSync(project.path('a.js'), 0o755);
  await journalled(await stopped('a.js', project.commit()), async () => undefined);
  expect(project.git('status', '-s')).toBe(' M config\n');
});

test("someone else's edit stops the run before any change, and is kept with --force", async () => {
  const project = (await stopped('b.ts')).write({ 'a.ts': 'mine' });
  await expect(run(project)).rejects.toThrow(/uncommitted changes.*\n {2}a\.ts\nCommit/);
  expect(project.contents()).toEqual({ ...FINISHED, 'a.ts': 'mine' });
  await run(project, { force: true });
  expect(project.contents()).toEqual({ ...FINISHED, 'a.ts': 'mine+' });
});

test('a commit of other files changes nothing', async () => {
  const project = (await stopped('a.ts')).write({ notes: '' });
  project.git('add', 'notes');
  project.git('commit', '-m', 'Notes');
  expect(await run(project)).toEqual(['a.ts', 'b.ts']);
  expect(project.contents()).toEqual({ ...FINISHED, notes: '' });
});

test('what someone has committed is not taken back', async () => {
  const project = (await stopped('a.js')).commit();
  await journalled(project, async () => undefined);
  expect(project.git('status', '-s')).toBe('');
});

test('after the changes are thrown away, it starts afresh', async () => {
  const project = await stopped('a.ts');
  project.git('reset', '--hard');
  project.git('clean', '-fd');
  await run(project);
  expect(project.contents()).toEqual(FINISHED);
});

test('a copy of the project goes on by itself', async () => {
  const [project, copy] = [await stopped('a.ts'), new Sandbox()];
  const before = project.contents();
  fs.cpSync(project.root, copy.root, { recursive: true });
  await run(copy);
  expect([project.contents(), copy.contents()]).toEqual([before, FINISHED]);
});

test('nothing is removed if the copy of its original is lost', async () => {
  const project = await stopped('a.js');
  project.write({ [`${journalsOf(project)[0]}/copies`]: '' });
  await run(project);
  expect(project.contents()).toEqual(FINISHED);
});

test.each(['', '{"kind":"wri', '{"kind":"writes"}', '\0\0\0'])('a log of %j blocks nothing', async (log) => {
  const project = await stopped('config');
  project.write({ [`${journalsOf(project)[0]}/log`]: log }).git('checkout', '.');
  await run(project);
  expect(project.contents()).toEqual(FINISHED);
});

test('a running migration keeps a second away, and a number that was given out again does not', async () => {
  const project = await stopped('config');
  const lock = `${journalsOf(project)[0]}/lock`;
  await journalled(project, async () => {
    expect(project.run(['migrate'])).toMatchObject({ code: 2, stderr: expect.stringContaining(lock) });
  });
  project.git('checkout', '.');
  await run(project.write({ [lock]: JSON.stringify({ pid: process.ppid, start: 'long ago' }) }));
  expect(project.contents()).toEqual(FINISHED);
});

test("what another program changed counts as the migration's, until someone edits it", async () => {
  const project = newProject();
  const path = project.path('config');
  const install = (steps: Steps) =>
    steps.delegate('install', { derived: [], others: [path] }, () => {
      project.write({ config: 'half' });
      throw new Error('failed');
    });
  await expect(journalled(project, install)).rejects.toThrow('failed');
  await expect(run(project.write({ config: 'mine' }))).rejects.toThrow('uncommitted');
  await run(project.write({ config: 'half' }));
  expect(project.read('config')).toBe('half+');
});
