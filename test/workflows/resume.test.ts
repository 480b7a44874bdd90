// test/e2e/resume.test.ts stops a migration in every phase. These are the cases that people meet most.
import { endOf, EVERY_PHASE, newProject, reportIn, runIn, STOPS } from '../support/resuming';

test('interrupted among the repairs, migrate reports, and then ends as an unbroken run', () => {
  const project = newProject();
  const { code, report } = reportIn(project, ['migrate'], STOPS['the writes of the repairs']('SIGINT'));
  expect([code, report.summary.converted]).toEqual([130, 2]);
  expect(endOf(project, ['migrate'])).toEqual(endOf(newProject(), ['migrate']));
});

test('a failed install names its cause, and the same command finishes the setup', () => {
  const args = ['setup', '--install', '--commit'];
  const project = newProject();
  const { code, stderr, report } = reportIn(project, args, STOPS['the install of setup'](''));
  expect([code, stderr]).toEqual([1, expect.stringMatching(/cannot be reached\n.*same command/)]);
  expect(report.files.map(({ path }) => path)).toContain('package.json');
  expect(endOf(project, args)).toEqual({ ...endOf(newProject(), args), status: '', leftInGit: [] });
});

test('an uncommitted Flow file is refused before the tools are touched', () => {
  const project = newProject().write({ 'src/new.js': '// @flow\n', 'src/plain-too.js': '' });
  expect(runIn(project, EVERY_PHASE)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/:\n {2}src\/new\.js\nCommit/),
  });
  expect(project.git('status', '-s')).toBe('?? src/new.js\n?? src/plain-too.js\n');
});

test("Flow's tooling goes, but for what git could not bring back", () => {
  const project = newProject().write({ '.flowconfig': '; mine\n' });
  const { report } = reportIn(project, ['migrate', '--commit']);
  expect(report.files[0]).toMatchObject({ path: '.flowconfig', findings: [{ id: 'uncommitted-config' }] });
  expect(project.git('status', '-s')).toBe(' M .flowconfig\n');
  expect(project.read('package.json')).not.toContain('flow-bin');
});
