// One HTML page that needs no other file and no network.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { causesOf } from '../causes';
import { percentReady, readinessOf } from '../readiness';
import { compareText, groupsOf, skipsOf, upgradesOf, type Run } from '../run';
import {
  counted,
  exactnessOf,
  headlineOf,
  placeOf,
  printable,
  tallyOf,
  titleOf,
  UPGRADES_TITLE,
} from '../wording';
import { LEVELS, pageDataOf, type PageFinding } from './data';
import { causesSection, errorsSection, repairsSection } from './errors';
import { html, Markup, scriptJson } from './escape';
import { kindsSection, readinessSection } from './overview';
import { prose } from './parts';

const asset = (name: string): string =>
  // Browsers hash a script with its line ends evened out.
  readFileSync(require.resolve(`#report-assets/${name}`), 'utf8').replaceAll('\r\n', '\n');

/** The page may run its own script and load nothing. */
function policyFor(script: string): string {
  const hash = createHash('sha256').update(script).digest('base64');
  return `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'`;
}

function upgradesSection(run: Run): Markup | undefined {
  const items = upgradesOf(run).map(
    (upgrade) =>
      html`<li>
        <p>${prose(upgrade.message)} <span class="path muted">${printable(placeOf(upgrade))}</span></p>
        <p class="hint">${prose(upgrade.hint)}</p>
      </li>`,
  );
  if (items.length === 0) return undefined;
  return html`<section class="card untranslatable" id="upgrades" aria-labelledby="upgrades-title">
    <h2 id="upgrades-title">${UPGRADES_TITLE}</h2>
    <ul>
      ${items}
    </ul>
  </section>`;
}

function notesSection(run: Run): Markup | undefined {
  const notes = [exactnessOf(run) ?? [], run.details ?? []].flat();
  if (notes.length === 0) return undefined;
  return html`<section class="card" id="notes" aria-labelledby="notes-title">
    <h2 id="notes-title">Notes</h2>
    ${notes.map((note) => html`<p class="muted">${prose(note)}</p>`)}
  </section>`;
}

function findingsSection(findings: readonly PageFinding[]): Markup {
  const kinds = [...new Set(findings.map(({ id }) => id))].sort(compareText);
  const levels = LEVELS.filter((level) => findings.some((finding) => finding.level === level));
  const checkboxes = levels.map(
    (level) =>
      html`<label class="badge ${level}"
        ><input type="checkbox" name="level" value="${level}" checked />${level}</label
      >`,
  );
  return html`<section aria-labelledby="findings-title">
    <h2 id="findings-title" tabindex="-1">Findings</h2>
    <form id="filters" class="card" role="search" ${findings.length === 0 && 'hidden'}>
      <label>Path <input type="search" name="path" placeholder="Any part, or ./from/the/start" /></label>
      <label>
        Kind
        <select name="kind">
          <option value="">All kinds</option>
          ${kinds.map((id) => html`<option>${id}</option>`)}
        </select>
      </label>
      <div role="group" aria-label="Severity">${checkboxes}</div>
      <button type="button" id="clear" class="link">Clear filters</button>
    </form>
    <p id="count" role="status"></p>
    <noscript>The list of findings needs JavaScript.</noscript>
    <div id="findings"></div>
    <button id="more" hidden>Show more</button>
  </section>`;
}

function skipsSection(run: Run): Markup | undefined {
  const reasons = skipsOf(run).map(
    ([reason, files]) =>
      html`<details class="card">
        <summary>${counted(files.length, 'file')}: ${printable(reason)}</summary>
        <pre>${files.map(({ path }) => printable(path)).join('\n')}</pre>
      </details>`,
  );
  if (reasons.length === 0) return undefined;
  return html`<section id="skipped" aria-labelledby="skipped-title">
    <h2 id="skipped-title">Skipped</h2>
    ${reasons}
  </section>`;
}

export function render(run: Run): string {
  const { repairs } = run;
  const causes = causesOf(run);
  const data = pageDataOf(run, causes);
  const root = readinessOf(run);
  const script = asset('page.js');
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policyFor(script)}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${titleOf(run)}</title>
        ${new Markup(`<style>${asset('page.css')}</style>`)}
      </head>
      <body>
        <header>
          <div>
            <h1>${titleOf(run)}</h1>
            <p>${headlineOf(run)} ${tallyOf(groupsOf(run))}</p>
          </div>
          ${root.files > 0 && html`<p class="score"><strong>${percentReady(root)}%</strong> of files ready</p>`}
        </header>
        <main>
          ${upgradesSection(run)} ${repairs && errorsSection(repairs, run)}
          <div class="overview">
            ${causes.length > 0 && causesSection(causes)}
            ${repairs && repairs.repairs.length > 0 && repairsSection(repairs)}
          </div>
          <div class="overview">
            ${root.files > 0 && readinessSection(root)}
            ${data.findings.length > 0 && kindsSection(data.findings)}
          </div>
          ${notesSection(run)} ${findingsSection(data.findings)} ${skipsSection(run)}
        </main>
        ${new Markup(`<script type="application/json" id="data">${scriptJson(data)}</script>`)}
        ${new Markup(`<script type="module">${script}</script>`)}
      </body>
    </html>`;
  return `${page.text}\n`;
}
