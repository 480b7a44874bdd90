// The HTML report in a real browser: `chromium` on the PATH, or the program that CHROMIUM names.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type Page } from 'playwright-core';
import { reportFormatOf, type Run } from '../../report';
import { AWKWARD, converted, largeRun, MIGRATED, MIXED, runOf, runWith, suppressed } from '../report/runs';
import { Sandbox } from '../support/sandbox';

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  const path = process.env.CHROMIUM ?? found;
  if (!path) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  return path;
}

const folder = mkdtempSync(join(tmpdir(), 'flowshift-html-'));
let browser: Browser;
let page: Page;
let problems: string[];

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium() });
});
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});
afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

async function open(run: Run) {
  const path = join(folder, 'report.html');
  writeFileSync(path, reportFormatOf(path)!.render(run));
  await openFile(path);
}

/** Any error, and any request but that for the page itself, fails the test. */
async function openFile(path: string) {
  const url = pathToFileURL(path).href;
  problems = [];
  page = await browser.newPage();
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  page.on('request', (request) => request.url() !== url && problems.push(request.url()));
  await page.goto(url);
}

const textsOf = (selector: string) => page.locator(selector).allTextContents();
const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
const count = () => page.getByRole('status').textContent();

test('shows readiness, and each finding with its lines before and after', async () => {
  await open(MIXED);
  expect(await page.getByRole('row', { name: /cart/ }).getByRole('img').getAttribute('aria-label')).toBe(
    '1 ready, 1 untranslatable',
  );
  expect(await textsOf('.place')).toEqual([
    'src/ui/broken.js:3:7',
    'src/cart/badge.js:2:12',
    'src/ui/list.js:4:9',
    'src/cart/total.js:1:1',
  ]);
  expect(await textsOf('.untranslatable .before .line')).toEqual([
    '// @flow',
    'type B = { -count: number };',
  ]);
  expect(await textsOf('.untranslatable .after .line')).toEqual(['type B = { count: number };']);
  expect(await textsOf('mark')).toEqual(['=', '-']);
  expect(await textsOf('#skipped pre')).toEqual(['tools/plain.js']);
});

test('filters by path, kind and severity, also from the keyboard', async () => {
  await open(MIXED);
  await page.getByLabel('Path').fill('UI/');
  expect(await textsOf('.kind')).toEqual(['syntax-error', 'star']);
  await page.getByRole('checkbox', { name: 'failed' }).press('Space');
  expect(await textsOf('.kind')).toEqual(['star']);
  await page.getByRole('combobox').selectOption('enum');
  expect(await count()).toBe('0 of 4 findings');
  await button('Clear filters').click();
  expect(await count()).toBe('4 findings');

  await button('cart').press('Enter');
  expect(await textsOf('.kind')).toEqual(['write-only-property', 'enum']);
  await button('star').click();
  expect(await textsOf('.kind')).toEqual(['star']);
});

test.each(AWKWARD)('shows %j as text', async (text) => {
  await open(runWith(text));
  expect(await page.title()).toBe('flowshift convert');
  expect(await page.locator('img, b, a').count()).toBe(0);
  expect(await page.locator('script').count()).toBe(2);
  expect(await textsOf('.place')).toEqual([`${text}/d.js:1:1`, `${text}/a.js:1:1`]);
  expect(await textsOf('.line')).toEqual([text, `${text};`]);
  expect(await textsOf('#skipped pre')).toEqual([`${text}/c.js`]);
  await page.locator('#directories .link').last().click();
  expect(await count()).toBe('2 findings');
});

test('opens with the upgrades, then draws the errors by fate and the causes by size', async () => {
  await open(MIGRATED);
  expect((await textsOf('h2')).slice(0, 3)).toEqual([
    'Upgrades needed',
    '20 compiler errors',
    'What is left, by cause',
  ]);
  const widthsOf = (selector: string) =>
    page.locator(selector).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().width));
  const [repaired, hidden, left] = await widthsOf('#errors .bar span');
  expect([repaired / left, hidden / left].map(Math.round)).toEqual([15, 4]);
  const causes = await widthsOf('#causes .bar');
  expect(causes.map((width) => Math.round(width / causes[2]))).toEqual([3, 2, 1]);

  await page.locator('#causes code', { hasText: 'Options' }).click();
  expect(await textsOf('.place')).toEqual(['a', 'b', 'b'].map((name) => `src/${name}.js:2:12`));
  expect(await count()).toBe('3 of 8 findings, with the cause: Options lacks properties that the code uses');
  await button('Clear filters').click();
  expect(await count()).toBe('8 findings');
});

test('shows causes and upgrades as text', async () => {
  const causeOf = (text) => ({
    key: text,
    label: text,
    hint: text,
    declaration: { path: text, line: 1, column: 1 },
  });
  const findings = AWKWARD.map((text) =>
    suppressed(text, { id: 'upgrade-needed', hint: text, cause: causeOf(text) }),
  );
  await open(runOf(converted('a.js', findings)));
  expect(await page.locator('img, b, a').count()).toBe(0);
  expect(await textsOf('#causes button')).toContain(AWKWARD[0]);
});

test('a run without findings says so', async () => {
  await open(runOf(converted('a.js')));
  expect(await count()).toBe('Nothing to review.');
  expect(await page.getByRole('search').count()).toBe(0);
});

test('48,000 findings are all found by the filters, while the page holds only a few', async () => {
  await open(largeRun(2000, 24));
  expect(await count()).toBe('48,000 findings');
  expect(await page.locator('*').count()).toBeLessThan(4000);

  await page.getByRole('combobox').selectOption('kind-7');
  await page.getByLabel('Path').fill('./src/d3/');
  expect(await count()).toBe('200 of 48,000 findings');
  await button(/^Show more/).click();
  expect(new Set(await textsOf('.place')).size).toBe(80);

  await page.getByLabel('Path').fill('f1999.js');
  expect(await textsOf('.place')).toEqual([8, 20].map((line) => `src/d19/deep/e19/f1999.js:${line}:5`));
  expect(await textsOf('.after .line')).toContain('let v1999_19: unknown;');
  expect(await button(/^Show more/).count()).toBe(0);
});

test('directories fold and unfold', async () => {
  await open(largeRun(60, 1));
  const visibleRows = () => page.locator('#directories tbody tr:visible').count();
  expect(await visibleRows()).toBe(21);
  await button('Inside d3/deep').click();
  expect(await visibleRows()).toBe(24);
  await button('Inside src').click();
  expect(await visibleRows()).toBe(1);
  await button('Inside src').click();
  expect(await visibleRows()).toBe(24);
});

test("react-native's page lists just what its JSON report has", async () => {
  const project = new Sandbox();
  require('../../bench/corpus').checkOut('react-native', project.root);
  const { report } = project.runWithReport(['convert', '--dry-run', '--report', 'report.html']);
  await openFile(project.path('report.html'));

  await page.getByLabel('Path').fill('./src/');
  while (await page.locator('#more').isVisible()) await page.locator('#more').click();
  const places = report.files
    .filter(({ path }) => path.startsWith('src/'))
    .flatMap(({ path, findings }) => findings.map(({ line, column }) => `${path}:${line}:${column}`));
  expect((await textsOf('.place')).sort()).toEqual(places.sort());

  await button('enum-syntax').click();
  expect(new Set(await textsOf('mark'))).toEqual(new Set(['enum']));
});
