import { stripVTControlCharacters } from 'node:util';
import { formatSummary, reaches } from '../../report';
import { converted, finding, MIXED, runOf, runWith } from './runs';

const plain = { color: false };

test('tells findings by kind, skips, failures, the summary and the next step', () => {
  expect(formatSummary(MIXED, { ...plain, nextStep: 'run `flowshift fix`.', details: ['3 repairs.'] }))
    .toBe(`untranslatable write-only-property (1)
  src/cart/badge.js:2:12  \`count\` is write-only
  Hint: Check that nothing reads it.

approximate star (1)
  src/ui/list.js:4:9  A star
  Hint: Name it.

info enum (1)
  src/cart/total.js:1:1  An enum
  Hint: Nothing to do.

skipped
  tools/plain.js: Not Flow

failed
  src/ui/broken.js:3:7  Unexpected token
  Hint: Mend it.

Converted 3 files (30 lines), 1 skipped, 1 failed.
Findings: 1 untranslatable, 1 approximate, 1 info.
2 exact object types: TypeScript rejects extra keys only in object literals.
3 repairs.

Next: run \`flowshift fix\`.
`);
});

test('a dry run says that nothing changed', () => {
  expect(formatSummary({ ...runOf(converted('a.js')), dryRun: true }, plain)).toBe(
    'Would convert 1 file (10 lines), 0 skipped, 0 failed.\nThis was a dry run: no source file was changed.\n',
  );
});

test('`fix` counts the files that needed nothing, and does not list them', () => {
  const run = runOf(
    converted('a.ts'),
    converted('b.ts', [], { status: 'skipped', reason: 'Nothing to repair' }),
  );
  expect(formatSummary({ ...run, command: 'fix' }, plain)).toBe('Changed 1 file, 1 unchanged, 0 failed.\n');
});

test('a long group is cut short, and says where the rest is', () => {
  const findings = Array.from({ length: 1500 }, (_, index) => finding({ line: index + 1 }));
  const text = formatSummary(runOf(converted('a.js', findings)), plain);
  expect(text.match(/a\.js:\d+:12/g)).toHaveLength(10);
  expect(text.match(/Hint:/g)).toHaveLength(1);
  expect(text).toContain('... and 1,490 more');
  expect(text).toContain('--report');
});

test('every failure is listed, also one without a place', () => {
  const files = Array.from({ length: 30 }, (_, n) => ({
    path: `f${n}.js`,
    status: 'failed' as const,
    reason: 'No space left',
    findings: [],
  }));
  expect(formatSummary(runOf(...files), plain).match(/f\d+\.js:1:1 {2}No space left/g)).toHaveLength(30);
});

test('hints that differ within a kind are each given', () => {
  const findings = ['One.', 'One.', 'Two.'].map((hint) => finding({ hint }));
  const text = formatSummary(runOf(converted('a.js', findings)), plain);
  expect(text.match(/Hint: .*/g)).toEqual(['Hint: One.', 'Hint: Two.']);
});

test('colour changes nothing else', () => {
  const colored = formatSummary(MIXED, { color: true });
  expect(colored).not.toBe(formatSummary(MIXED, plain));
  expect(stripVTControlCharacters(colored)).toBe(formatSummary(MIXED, plain));
});

test('control characters from files are spelled out', () => {
  const text = formatSummary(runWith('a\x1b[2J\x07\r\n\x9b\u202eb'), plain);
  expect(text.replaceAll('\n', '')).toMatch(/^[ -~]*$/);
  expect(text).toContain('a\\u001b[2J\\u0007\\r\\n\\u009b\\u202eb/a.js:1:1');
});

test.each([
  ['info', true],
  ['approximate', true],
  ['untranslatable', false],
] as const)('an approximate finding reaches %s: %s', (severity, expected) => {
  expect(reaches(runOf(converted('a.js', [finding({ severity: 'approximate' })])), severity)).toBe(expected);
  expect(reaches(runOf(converted('a.js')), severity)).toBe(false);
});

test.each([
  ['setup', [converted('a.json')], 'Changed 1 file.'],
  ['setup', [MIXED.files[4]], 'Nothing to change.'],
  ['sync', [converted('a.ts')], 'Wrote 1 boundary file, 0 failed.'],
])('%s does not speak of converting', (command, files, line) => {
  expect(formatSummary({ command, dryRun: false, files }, plain)).toBe(`${line}\n`);
});
