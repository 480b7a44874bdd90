// The upper half of the page: readiness by directory, and findings by kind.
import { flatten, overviewDepthOf, percentReady, STATES, type Directory } from '../readiness';
import { groupBy } from '../run';
import { counted, formatNumber, printable } from '../wording';
import type { PageFinding } from './data';
import { html, type Markup } from './escape';

function bar(directory: Directory): Markup {
  const states = STATES.filter((state) => directory[state] > 0);
  const label = states.map((state) => `${formatNumber(directory[state])} ${state}`).join(', ');
  const parts = states.map((state) => html`<span class="${state}" style="flex: ${directory[state]}"></span>`);
  return html`<div class="bar" role="img" aria-label="${label}" title="${label}">${parts}</div>`;
}

function directoryRows(root: Directory): Markup[] {
  const unfolded = overviewDepthOf(root);
  const ancestors: string[] = [];
  return flatten(root).map(({ directory, depth }) => {
    const path = printable(directory.path);
    const parent = ancestors[depth - 1];
    ancestors[depth] = path;
    const name = (parent ? path.slice(parent.length + 1) : path) || 'All files';
    const fold =
      directory.children.length > 0
        ? html`<button
            class="fold"
            aria-expanded="${String(depth < unfolded)}"
            aria-label="Inside ${name}"
          ></button>`
        : html`<span class="fold"></span>`;
    return html`<tr data-depth="${depth}" ${depth > unfolded && 'hidden'}>
      <th scope="row" style="--depth: ${depth}">
        <div>${fold}<button class="link" data-path="${path && `./${path}/`}">${name}</button></div>
      </th>
      <td>${formatNumber(directory.files)}</td>
      <td class="wide">${bar(directory)}</td>
      <td>${percentReady(directory)}%</td>
    </tr>`;
  });
}

export function readinessSection(root: Directory): Markup {
  return html`<section class="card" aria-labelledby="readiness-title">
    <h2 id="readiness-title">Readiness by directory</h2>
    <p class="legend">
      ${STATES.map((state) => html`<span class="dot ${state}">${counted(root[state], 'file')} ${state}</span>`)}
    </p>
    <div class="scroll">
      <table id="directories">
        <thead>
          <tr>
            <th scope="col">Directory</th>
            <th scope="col">Files</th>
            <th scope="col" class="wide">By most serious finding</th>
            <th scope="col">Ready</th>
          </tr>
        </thead>
        <tbody>
          ${root.files > 0 && directoryRows(root)}
        </tbody>
      </table>
    </div>
  </section>`;
}

export function kindsSection(findings: readonly PageFinding[]): Markup {
  // The findings come sorted by level.
  const kinds = [...groupBy(findings, ({ level }) => level).values()].flatMap((ofLevel) =>
    [...groupBy(ofLevel, ({ id }) => id).values()].sort((a, b) => b.length - a.length),
  );
  const rows = kinds.map((kind) => {
    const [{ id, level }] = kind;
    return html`<tr>
      <th scope="row"><button class="link" data-kind="${id}">${id}</button></th>
      <td class="wide"><span class="badge ${level}">${level}</span></td>
      <td>${formatNumber(kind.length)}</td>
    </tr>`;
  });
  return html`<section class="card" aria-labelledby="kinds-title">
    <h2 id="kinds-title">Findings by kind</h2>
    <div class="scroll">
      <table id="kinds">
        <thead>
          <tr>
            <th scope="col">Kind</th>
            <th scope="col" class="wide">Severity</th>
            <th scope="col">Count</th>
          </tr>
        </thead>
        <tbody>
          ${rows}
        </tbody>
      </table>
    </div>
  </section>`;
}
