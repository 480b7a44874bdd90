// Runs for the reports to tell of.
import type { Finding } from '../../core/findings';
import type { FileResult } from '../../core/outcome';
import type { Run } from '../../report';

export const finding = (overrides: Partial<Finding> = {}): Finding => ({
  id: 'write-only-property',
  severity: 'untranslatable',
  line: 2,
  column: 12,
  message: '`count` is write-only',
  hint: 'Check that nothing reads it.',
  ...overrides,
});

export const converted = (
  path: string,
  findings: Finding[] = [],
  more: Partial<FileResult> = {},
): FileResult => ({
  path,
  output: path.replace(/\.js$/, '.ts'),
  status: 'converted',
  findings,
  lines: 10,
  ...more,
});

export const runOf = (...files: FileResult[]): Run => ({ command: 'convert', dryRun: false, files });

export const MIXED = runOf(
  converted('src/cart/badge.js', [finding()], {
    exactObjects: 2,
    before: '// @flow\ntype B = { -count: number };\n',
    after: 'type B = { count: number };\n',
  }),
  converted('src/cart/total.js', [
    finding({ id: 'enum', severity: 'info', line: 1, column: 1, message: 'An enum', hint: 'Nothing to do.' }),
  ]),
  converted('src/ui/list.js', [
    finding({ id: 'star', severity: 'approximate', line: 4, column: 9, message: 'A star', hint: 'Name it.' }),
  ]),
  {
    path: 'src/ui/broken.js',
    status: 'failed',
    reason: 'Unexpected token',
    before: '// @flow\nlet a;\nlet = = 1;\n',
    findings: [
      finding({ id: 'syntax-error', line: 3, column: 7, message: 'Unexpected token', hint: 'Mend it.' }),
    ],
  },
  { path: 'tools/plain.js', status: 'skipped', reason: 'Not Flow', findings: [] },
);

export const suppressed = (message: string, more: Partial<Finding> = {}): Finding =>
  finding({ id: 'suppressed-error', severity: 'approximate', message, ...more });

const lacking = (name: string) => suppressed(`TS2339: Property '${name}' does not exist on type 'Options'.`);
const HANDLER = {
  key: 'parameter:src/events.ts:on',
  label: '`on` takes too narrow a handler',
  hint: 'Widen its parameter.',
  declaration: { path: 'src/events.ts', line: 4, column: 17 },
};

export const MIGRATED: Run = {
  command: 'migrate',
  dryRun: false,
  files: [
    converted('src/a.js', [
      suppressed('TS2769: No overload matches this call.', {
        id: 'remaining-error',
        severity: 'untranslatable',
      }),
      suppressed("TS2345: Argument of type 'A' is not assignable to parameter of type 'B'.", {
        cause: HANDLER,
      }),
      finding({ id: 'type-assertion', severity: 'info', cause: HANDLER }),
      lacking('width'),
    ]),
    converted('src/b.js', [lacking('height'), lacking('depth'), finding()]),
    {
      path: 'package.json',
      status: 'skipped',
      reason: 'Nothing to change',
      findings: [finding({ id: 'upgrade-needed', message: 'Babel 6 is too old', hint: 'Install Babel 7.' })],
    },
  ],
  repairs: {
    errorsBefore: 20,
    errorsLeft: 1,
    repairs: ['non-null', 'empty-arrays', 'non-null'],
    suppressions: ['src/a.ts', 'src/b.ts'],
    projectErrors: [],
    compilers: [{ version: '5.9.3', isInstalled: true }],
  },
};

/** Text that one format or another would act on, if it were not escaped. */
export const AWKWARD = [
  '<img src=x onerror="document.title=1">',
  '</script><script>document.title=1</script><!--',
  '[link](#target) ![image](a.png) **bold** _slanted_ ~~struck~~ a|b &amp; \\',
  '`` ` <b>x</b>',
  '=SUM(A1)',
  '+1;-2,"quoted"',
  '@name #1 :smile: www.example.test',
  '# heading %20 ?query 日本語 😀',
];

/** The text in every place that comes from the user's files. */
export const runWith = (text: string): Run =>
  runOf(
    converted(`${text}/a.js`, [finding({ message: text, hint: text, line: 1, column: 1 })], {
      before: `${text}\n`,
      after: `${text};\n`,
    }),
    converted('b.js'),
    { path: `${text}/c.js`, status: 'skipped', reason: text, findings: [] },
    { path: `${text}/d.js`, status: 'failed', reason: text, findings: [] },
  );

/** `files` files of `findings` findings each, in 20 directories and of 12 kinds. */
export function largeRun(files: number, findings: number): Run {
  const severities = ['info', 'approximate', 'untranslatable'] as const;
  const indexes = Array.from({ length: findings }, (_, index) => index);
  const text = (file: number, type: string) => indexes.map((n) => `let v${file}_${n}: ${type};\n`).join('');
  const findingAt = (n: number) =>
    finding({ id: `kind-${n % 12}`, severity: severities[n % 3], line: n + 1, column: 5 });
  return {
    ...runOf(),
    files: Array.from({ length: files }, (_, file) =>
      converted(`src/d${file % 20}/deep/e${file % 60}/f${file}.js`, indexes.map(findingAt), {
        before: text(file, 'mixed'),
        after: text(file, 'unknown'),
      }),
    ),
  };
}
