// Stopped in any phase, the same command ends as a run that was never stopped.
import { memoize } from '../../core/memoize';
import { endOf, EVERY_PHASE, newProject, runIn, STOPS } from '../support/resuming';

const unbroken = memoize((args: string[]) => endOf(newProject(), args));
const WITHOUT_COMMIT = EVERY_PHASE.filter((arg) => arg !== '--commit');
const stops = Object.entries(STOPS);
/** A signal that can be caught waits until a commit is made. */
const outsideCommits = stops.filter(([name]) => !name.includes('commit'));

test('the unbroken run goes through every phase', () => {
  const { history, summary, ...rest } = unbroken(EVERY_PHASE);
  expect(history.trim().split('\n')).toHaveLength(6);
  expect(summary).toContain('passed before, and fails now');
  expect(rest).toMatchObject({ status: '', isBuilt: true, leftInGit: [] });
});

describe.each([
  ['SIGKILL', '--commit', EVERY_PHASE, stops],
  ['SIGINT', '--commit', EVERY_PHASE, outsideCommits],
  ['SIGKILL', 'no --commit', WITHOUT_COMMIT, outsideCommits],
])('%s, with %s', (signal, _, args, points) => {
  test.each(points)('in %s', (_, stop) => {
    const project = newProject();
    const stopped = runIn(project, args, stop(signal));
    expect(stopped).toMatchObject(signal === 'SIGINT' ? { code: 130 } : { signal });
    expect(endOf(project, args)).toEqual(unbroken(args));
  });
});
