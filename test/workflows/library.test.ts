import { ConversionError, convertPaths, convertSource, Refusal, type Progress } from '../..';
import { Sandbox } from '../support/sandbox';

test('convertSource gives the code, the extension and the findings', () => {
  expect(convertSource('\uFEFFtype A = { -a: mixed };\nconst b = <br />;\n')).toMatchObject({
    code: '\uFEFFtype A = { a: unknown };\nconst b = <br />;\n',
    extension: '.tsx',
    findings: [{ severity: 'untranslatable', line: 1 }],
  });
});

test('convertSource throws a ConversionError with the place', () => {
  expect(() => convertSource('\nlet a: ;')).toThrow(ConversionError);
  expect(() => convertSource('\nlet a: ;')).toThrow(
    expect.objectContaining({ kind: 'syntax-error', line: 2, column: 8 }),
  );
});

test('convertPaths is guarded like the command, and tells its progress', async () => {
  const project = new Sandbox({ 'a.js': 'let a: mixed;' });
  await expect(convertPaths(['a.js'], { cwd: project.root })).rejects.toThrow(Refusal);
  const progress: Progress[] = [];
  const onProgress = (each: Progress) => progress.push(each);
  const { files } = await convertPaths(['a.js'], {
    cwd: project.root,
    force: true,
    keepSource: true,
    onProgress,
  });
  expect(files).toMatchObject([{ output: 'a.ts', before: 'let a: mixed;', after: project.read('a.ts') }]);
  expect(progress).toEqual(['Converting', 'Writing'].map((phase) => ({ phase, done: 1, total: 1 })));
});
