import { join } from 'node:path';
import { Sandbox, REPOSITORY } from '../support/sandbox';

const EXAMPLES = join(REPOSITORY, 'examples');

test('the example passes Flow', () => {
  const flow = join(__dirname, 'node_modules', 'flow-bin', 'cli.js');
  expect(new Sandbox().exec(flow, ['full-check', join(EXAMPLES, 'bookshop')])).toMatchObject({ code: 0 });
});

test('`npm run example` migrates a copy, and ends with its tests and tsc passing', () => {
  const temporary = new Sandbox();
  const before = temporary.list(EXAMPLES);
  const { code, stdout, stderr } = temporary.exec(process.execPath, [join(EXAMPLES, 'run.js')], {
    env: { TMPDIR: temporary.root },
  });
  expect(code).toBe(0);
  expect(stderr).toMatch(/Tests: +(\d+) passed, \1 total/);
  expect(stdout).toContain('$ npx tsc');
  expect(stdout).toContain('+  readonly author: string | null | undefined,');
  expect(stdout).toMatch(/untranslatable write-only-property \(1\)\n {2}src\/cart\/cart\.js:9:33/);
  expect(temporary.list()).toEqual(
    expect.arrayContaining([expect.stringMatching(/Receipt\.tsx$/), expect.stringMatching(/report\.html$/)]),
  );
  expect(temporary.list(EXAMPLES)).toEqual(before);
});
