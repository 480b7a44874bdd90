import fc from 'fast-check';
import { pageDataOf } from '../../report/html/data';
import { Excerpts } from '../../report/html/excerpts';
import { flatten, overviewDepthOf, percentReady, readinessOf } from '../../report/readiness';
import { converted, finding, largeRun, MIXED, runOf } from './runs';

describe('readiness', () => {
  const rowsOf = (run: typeof MIXED) => flatten(readinessOf(run)).map(({ directory }) => directory);

  test('counts each file once in every directory above it, by its most serious finding', () => {
    expect(rowsOf(MIXED)).toMatchObject([
      { path: 'src', files: 4, ready: 1, approximate: 1, untranslatable: 1, failed: 1 },
      { path: 'src/cart', files: 2, ready: 1, untranslatable: 1 },
      { path: 'src/ui', files: 2, approximate: 1, failed: 1 },
    ]);
  });

  test('after `fix`, counts the files that it left as they were', () => {
    const files = [[], [finding()]].map((findings, n) =>
      converted(`${n}.ts`, findings, { status: 'skipped' }),
    );
    expect(readinessOf({ ...runOf(...files), command: 'fix' })).toMatchObject({
      ready: 1,
      untranslatable: 1,
    });
  });

  test('joins directories that hold only one other', () => {
    const run = runOf(converted('a/b/c/x.js'), converted('d/y.js'), converted('d/e/z.js'));
    expect(rowsOf(run).map(({ path }) => path)).toEqual(['', 'a/b/c', 'd', 'd/e']);
  });

  test('an overview goes deeper only while it has few directories', () => {
    expect([MIXED, largeRun(60, 0)].map((run) => overviewDepthOf(readinessOf(run)))).toEqual([Infinity, 1]);
  });

  test('is 100% only when every file is ready', () => {
    const ready = Array.from({ length: 999 }, (_, n) => converted(`${n}.js`));
    expect(percentReady(readinessOf(runOf(...ready, converted('x.js', [finding()]))))).toBe(99);
  });
});

describe('excerpts', () => {
  function excerptOf(before: string[], after: string[] | undefined, line: number) {
    const excerpts = new Excerpts(`${before.join('\r\n')}\r\n`, after && `${after.join('\n')}\n`);
    const ranges = excerpts.at(line);
    const show = (side: 'before' | 'after') => {
      const [first, last] = ranges[side] ?? [1, 0];
      return Array.from({ length: last - first + 1 }, (_, index) => {
        const [text, isChanged] = excerpts.shown[side][first + index]!;
        return isChanged ? `*${text}` : text;
      }).join(' ');
    };
    return [show('before'), show('after')];
  }
  const words = (text: string) => text.split(' ');

  test('follow a line past lines that came and went above it', () => {
    expect(excerptOf(words('pragma a b c d e old f g h'), words('a x y z b c d e new f g h'), 7)).toEqual([
      'd e *old f g',
      'd e *new f g',
    ]);
  });

  test('show a block that changed its size whole', () => {
    expect(excerptOf(words('a 1 2 3 4 5 6 b'), words('a x y b'), 2)).toEqual([
      'a *1 *2 *3 *4 *5 *6',
      'a *x *y',
    ]);
  });

  test('show a line added above the finding', () => {
    expect(excerptOf(words('a b c'), words('added a b c'), 1)).toEqual(['a b c', '*added a b c']);
  });

  test('of a failed file have no other side, and bear a place past the end', () => {
    expect(excerptOf(words('a b c d'), undefined, 9)).toEqual(['b c d', '']);
  });

  test('are left out for a finding on a file as a whole', () => {
    const rangeFor = (before: string) =>
      pageDataOf(runOf(converted('a.js', [finding({ line: 1, column: 1 })], { before }))).findings[0]?.before;
    expect(['/** Licence */', 'enum A {}'].map(rangeFor)).toEqual([undefined, [1, 1]]);
  });

  test('always hold the line, and its counterpart if it stayed', () => {
    const edits = fc.array(fc.constantFrom('keep', 'keep', 'change', 'remove', 'add'), {
      minLength: 1,
      maxLength: 80,
      size: 'max',
    });
    fc.assert(
      fc.property(edits, fc.nat(), (kinds, pick) => {
        const before = kinds.map((_, n) => `(${n})`);
        const after = kinds.flatMap(
          (kind, n) =>
            ({ keep: [`(${n})`], change: [`new${n}`], remove: [], add: [`new${n}`, `(${n})`] })[kind],
        );
        const line = pick % kinds.length;
        const [shownBefore, shownAfter] = excerptOf(before, after, line + 1);
        expect(shownBefore).toContain(`(${line})`);
        if (after.includes(`(${line})`)) expect(shownAfter).toContain(`(${line})`);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
