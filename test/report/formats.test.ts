import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { parse as parseCsv } from 'csv-parse/sync';
import MarkdownIt from 'markdown-it';
import { reportFormatOf, type Run } from '../../report';
import { escapeHtml } from '../../report/html/escape';
import { AWKWARD, converted, finding, largeRun, MIXED, runOf, runWith } from './runs';

const render = (name: string, run: Run) => reportFormatOf(name)!.render(run);

test('the extension picks the format', () => {
  expect(render('out/R.HTML', MIXED)).toMatch(/^<!doctype html>/);
  expect(render('r.sarif.json', MIXED)).toBe(render('r.sarif', MIXED));
  expect(['r.html', 'r.json'].map((name) => reportFormatOf(name)?.needsSource)).toEqual([true, false]);
  for (const name of ['r.txt', 'json', 'r.json/x', 'r.constructor'])
    expect(reportFormatOf(name)).toBeUndefined();
});

test.each(['r.md', 'r.html'])("%s has the command's own summary lines, as text", (name) => {
  expect(render(name, { ...MIXED, details: ['By file: <b>.ts 2'] })).toContain('By file: &lt;b&gt;.ts 2');
});

test('JSON has the public keys and no others', () => {
  const report = JSON.parse(render('r.json', MIXED));
  expect({ ...report, files: [report.files[0], report.files[4]] }).toStrictEqual({
    version: 1,
    summary: { converted: 3, skipped: 1, failed: 1 },
    files: [
      { path: 'src/cart/badge.js', output: 'src/cart/badge.ts', status: 'converted', findings: [finding()] },
      { path: 'tools/plain.js', status: 'skipped', reason: 'Not Flow', findings: [] },
    ],
  });
});

describe('CSV', () => {
  const rowsOf = (run: Run) => parseCsv<Record<string, string>>(render('r.csv', run), { columns: true });

  test('has a row for each finding and failure', () => {
    expect(
      rowsOf(MIXED).map((row) => `${row.path}:${row.line}:${row.column} ${row.id} ${row.status}`),
    ).toEqual([
      'src/cart/badge.js:2:12 write-only-property converted',
      'src/cart/total.js:1:1 enum converted',
      'src/ui/list.js:4:9 star converted',
      'src/ui/broken.js:3:7 syntax-error failed',
    ]);
  });

  test('has its header even without findings', () => {
    expect(render('r.csv', runOf())).toBe('path,line,column,severity,id,message,hint,status,output\n');
  });

  test.each([...AWKWARD, '-1', '\t=1', 'two\nlines'])('keeps %j, but not as a formula', (text) => {
    const rows = rowsOf(runWith(text));
    expect(rows[0]?.message).toBe(/^[=+\-@\t]/.test(text) ? `'${text}` : text);
    expect(rows.flatMap(Object.values).filter((cell) => /^[=+\-@\t\r]/.test(cell))).toEqual([]);
  });
});

describe('SARIF', () => {
  // The schema is written in draft 4, and differs from what Ajv reads only in these two keys.
  const schema = { ...require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json') };
  delete schema.id;
  delete schema.$schema;
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  const logOf = (run: Run) => JSON.parse(render('r.sarif', run));

  test('validates against the schema', () => {
    for (const run of [MIXED, runOf(), runWith('\ud800'), ...AWKWARD.map(runWith)]) {
      validate(logOf(run));
      expect(validate.errors).toBeNull();
    }
  });

  test('the schema can tell a wrong log', () => {
    const log = logOf(MIXED);
    log.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri = 'a b.js';
    expect(validate(log)).toBe(false);
  });

  test('gives each finding a rule, a level and a place', () => {
    const [{ tool, results }] = logOf(MIXED).runs;
    expect(results.map(({ ruleId }: { ruleId: string }) => ruleId)).toEqual(
      tool.driver.rules.map(({ id }: { id: string }) => id),
    );
    expect(results).toMatchObject(['error', 'error', 'warning', 'note'].map((level) => ({ level })));
    expect(results[1].locations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: 'src/cart/badge.js' },
      region: { startLine: 2, startColumn: 12 },
    });
  });

  test('doubles braces, which would be placeholders', () => {
    const [{ tool, results }] = logOf(
      runOf(converted('a.js', [finding({ message: '{0}', hint: '{{}' })])),
    ).runs;
    expect([results[0].message.text, tool.driver.rules[0].help.text]).toEqual(['{{0}}\n{{{{}}', '{{{{}}']);
  });

  test('keeps the 25,000 most serious results, and says how many it left out', () => {
    const notes = Array(24_999).fill(finding({ id: 'enum', severity: 'info' }));
    const runWithLast = (...last) => runOf(converted('a.js', notes), converted('z.js', last));
    const run = runWithLast(finding({ severity: 'approximate' }), finding(), finding());
    const log = logOf(run);
    const [{ results, invocations, properties }] = log.runs;
    expect(results).toHaveLength(25_000);
    expect(results.slice(0, 4).map(({ level }) => level)).toEqual(['error', 'error', 'warning', 'note']);
    expect(properties).toEqual({ resultsLeftOut: 2 });
    expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('leaves out 2 findings');
    expect(validate(log)).toBe(true);
    expect(reportFormatOf('r.sarif')!.noteOn(run)).toContain('leaves out 2 findings');
    expect(reportFormatOf('r.sarif')!.noteOn(runWithLast(finding()))).toBeUndefined();
  });

  test('encodes paths, and makes no links of messages', () => {
    const [, result] = logOf(runWith('[a](1) #b')).runs[0].results;
    expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe('%5Ba%5D(1)%20%23b/a.js');
    expect(result.message.text).toContain('\\[a\\](1)');
  });
});

describe('Markdown', () => {
  const toHtml = (run: Run) => new MarkdownIt({ html: true }).render(render('r.md', run));
  const tagsOf = (html: string) => html.replace(/<\/?code>/g, '').match(/<[^>]*>/g);

  test('has the summary, the directories and each finding with its hint', () => {
    const text = render('r.md', MIXED);
    expect(text).toContain('**Converted 3 files (30 lines), 1 skipped, 1 failed.**');
    expect(text).toContain('| `src` | 25% | 4 | 1 | 1 | 1 |\n| `src/cart` | 50% | 2 | 0 | 1 | 0 |');
    expect(text).toContain('- `src/cart/badge.js:2:12` `count` is write-only\n\n**Hint:** Check that');
    expect(text).toContain('## Failed\n\n- `src/ui/broken.js:3:7` Unexpected token');
  });

  test.each(AWKWARD.filter((text) => !text.includes('</')))('shows %j as text', (text) => {
    const html = toHtml(runWith(text));
    expect(tagsOf(html)).toEqual(tagsOf(toHtml(runWith('plain'))));
    expect(html.replace(/<\/?code>/g, '')).toContain(`${escapeHtml(text)}/a.js:1:1 ${escapeHtml(text)}</li>`);
  });

  test.each([...AWKWARD, 'a\n\n# b'])('%j adds no markup, inside backticks or out', (text) => {
    for (const message of [text, `in \`${text}\``]) {
      const html = toHtml(runOf(converted('a.js', [finding({ message })])));
      expect(tagsOf(html)).toEqual(tagsOf(toHtml(runOf(converted('a.js', [finding()])))));
      expect(html.replace(/<code>.*?<\/code>/g, '')).not.toMatch(/@name|#1|:smile:|www\./);
    }
  });

  test('fits a pull request however large the run, and names every kind', () => {
    const text = render('r.md', largeRun(500, 24));
    expect(text.length).toBeLessThanOrEqual(65_536);
    expect(text.match(/^### `kind-\d+`: 1,000 /gm)).toHaveLength(12);
    expect(text).toMatch(/and \d+ more/);
  });
});
