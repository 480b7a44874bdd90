import { DEFAULT_SETTINGS } from '../../core/settings';
import { Compilation } from '../../fixes/compiler/compilation';
import { editComments, suppressAhead } from '../../fixes/engine/comments';
import { ProjectState } from '../../fixes/engine/state';
import { Sandbox } from '../support/sandbox';

test('suppressions that the last word does not bear out are placed again, with their findings', async () => {
  const text = 'export const a: number = 1;\n// $FlowFixMe too early\nexport const b: number = "";\n';
  const sandbox = new Sandbox({
    'tsconfig.json': '{ "compilerOptions": { "lib": ["es5"] } }',
    'foreseen.ts': text,
    'misjudged.ts': text,
  });
  const compilation = new Compilation({ tsconfig: sandbox.path('tsconfig.json') });
  try {
    const project = new ProjectState(
      compilation,
      () => true,
      {},
      () => DEFAULT_SETTINGS,
    );
    const check = async () => void (await project.check('Checking'));
    await check();
    const [foreseen, misjudged] = project.editable;
    misjudged.problems = misjudged.problems.map((problem) => ({ ...problem, start: 13, end: 14 }));

    await suppressAhead(project, check);
    await editComments(project, true, check);
    expect(foreseen.draft.text).toMatch(/1;\n\/\/ @ts-expect-error TS2322 \(flowshift\): too early -- /);
    expect(misjudged.draft.text).toBe(foreseen.draft.text);
    expect(misjudged.findings).toEqual(foreseen.findings);
    expect(misjudged.problems).toEqual([]);
  } finally {
    compilation.close();
  }
});
