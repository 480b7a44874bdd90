// Pieces that several sections of the page use.
import { sum } from '../run';
import { formatNumber, printable } from '../wording';
import { html, type Markup } from './escape';

/** A message, in which backticks mark code. */
export function prose(text: string): Markup {
  const parts = printable(text).split(/`([^`]+)`/);
  return html`${parts.map((part, index) => (index % 2 === 1 ? html`<code>${part}</code>` : part))}`;
}

/** A part's name is also its colour. The bar is full at `scale`, which by default is the sum of the parts. */
export function bar(all: readonly (readonly [name: string, count: number])[], scale?: number): Markup {
  const parts = all.filter(([, count]) => count > 0);
  const label = parts.map(([name, count]) => `${formatNumber(count)} ${name}`).join(', ');
  const width = scale ? Math.ceil((100 * sum(parts, ([, count]) => count)) / scale) : 100;
  const spans = parts.map(([name, count]) => html`<span class="${name}" style="flex: ${count}"></span>`);
  return html`<div class="bar" role="img" aria-label="${label}" title="${label}" style="width: ${width}%">
    ${spans}
  </div>`;
}

interface TableCard {
  id: string;
  title: string;
  /** The last but one is the wide one. */
  columns: readonly string[];
  rows: readonly Markup[];
  /** Goes above the table. */
  note?: Markup;
}

export function tableCard({ id, title, columns, rows, note }: TableCard): Markup {
  const headings = columns.map(
    (column, index) => html`<th scope="col" class="${index === columns.length - 2 && 'wide'}">${column}</th>`,
  );
  return html`<section class="card" aria-labelledby="${id}-title">
    <h2 id="${id}-title">${title}</h2>
    ${note}
    <div class="scroll">
      <table id="${id}">
        <thead>
          <tr>
            ${headings}
          </tr>
        </thead>
        <tbody>
          ${rows}
        </tbody>
      </table>
    </div>
  </section>`;
}
