// The picture that opens the page of a `fix` or a `migrate`: what became of the errors, and why the rest are left.
import type { RepairSummary } from '../../core/outcome';
import type { CauseGroup } from '../causes';
import { CAUSES_TITLE, othersOf, whereOf } from '../causes/wording';
import {
  checkedWith,
  errorCountsOf,
  FATES,
  projectErrorLinesOf,
  ranked,
  suppressionsLineOf,
} from '../repair-details';
import { groupBy, type Run } from '../run';
import { counted, formatNumber, printable } from '../wording';
import { html, type Markup } from './escape';
import { bar, prose, tableCard } from './parts';

const SHOWN_CAUSES = 200;

export function errorsSection(repairs: RepairSummary, { files }: Run): Markup {
  const counts = errorCountsOf(repairs, files);
  const figures = FATES.map(
    (fate) => html`<p class="${fate}"><strong>${formatNumber(counts[fate])}</strong> ${fate}</p>`,
  );
  const title = counts.found > 0 ? counted(counts.found, 'compiler error') : 'No compiler errors';
  const picture = html`<div class="figures">${figures}</div>
    ${bar(FATES.map((fate) => [fate, counts[fate]]))}`;
  return html`<section class="card" id="errors" aria-labelledby="errors-title">
    <h2 id="errors-title">${title}</h2>
    ${counts.found > 0 && picture}
    <p class="muted">${checkedWith(repairs)} ${suppressionsLineOf(repairs)}</p>
    ${projectErrorLinesOf(repairs).map((line) => html`<p class="project-error">${printable(line)}</p>`)}
  </section>`;
}

function causeRow(cause: CauseGroup, index: number, largest: number): Markup {
  const { label, hint, findings } = cause;
  const [words, place] = whereOf(cause);
  const bySeverity = [...groupBy(findings, ({ severity }) => severity)];
  return html`<tr>
    <th scope="row">
      <button class="link" data-cause="${index}">${prose(label)}</button>
      <p class="muted">${words} <span class="path">${printable(place)}</span></p>
      ${hint && html`<p class="hint">${prose(hint)}</p>`}
    </th>
    <td class="wide">
      ${bar(
        bySeverity.map(([severity, { length }]) => [severity, length]),
        largest,
      )}
    </td>
    <td>${formatNumber(findings.length)}</td>
  </tr>`;
}

export function causesSection(causes: readonly CauseGroup[]): Markup {
  const largest = causes[0]?.findings.length ?? 0;
  const rows = causes.slice(0, SHOWN_CAUSES).map((cause, index) => causeRow(cause, index, largest));
  const others = othersOf(causes, SHOWN_CAUSES);
  return tableCard({
    id: 'causes',
    title: CAUSES_TITLE,
    columns: ['Cause', 'Size', 'Findings'],
    rows,
    note: others ? html`<p class="muted">${others}. The JSON report has them all.</p>` : undefined,
  });
}

export function repairsSection({ repairs }: RepairSummary): Markup {
  const kinds = ranked(repairs);
  const rows = kinds.map(
    ([name, count]) =>
      html`<tr>
        <th scope="row">${name}</th>
        <td class="wide">${bar([['repaired', count]], kinds[0]?.[1])}</td>
        <td>${formatNumber(count)}</td>
      </tr>`,
  );
  return tableCard({ id: 'repairs', title: 'Repairs by kind', columns: ['Repair', 'Size', 'Count'], rows });
}
