// The tables of readiness by directory, and of findings by kind.
import { flatten, overviewDepthOf, percentReady, STATES, type Directory } from '../readiness';
import { groupBy } from '../run';
import { counted, formatNumber, printable } from '../wording';
import type { PageFinding } from './data';
import { html, type Markup } from './escape';
import { bar, tableCard } from './parts';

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
      <td class="wide">${bar(STATES.map((state) => [state, directory[state]]))}</td>
      <td>${percentReady(directory)}%</td>
    </tr>`;
  });
}

export function readinessSection(root: Directory): Markup {
  const dots = STATES.map(
    (state) => html`<span class="dot ${state}">${counted(root[state], 'file')} ${state}</span>`,
  );
  return tableCard({
    id: 'directories',
    title: 'Readiness by directory',
    columns: ['Directory', 'Files', 'By most serious finding', 'Ready'],
    rows: directoryRows(root),
    note: html`<p class="legend">${dots}</p>`,
  });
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
  return tableCard({ id: 'kinds', title: 'Findings by kind', columns: ['Kind', 'Severity', 'Count'], rows });
}
