const number = (value, digits = 0) =>
  value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
const seconds = (result) => `${number(result.seconds, 2)} s`;
const megabytes = (result) => (result.megabytes > 0 ? `${number(result.megabytes)} MB` : 'unknown');
const ratio = (a, b) => `${number(a / b, 1)}×`;

/** A Markdown table, laid out as Prettier would, of rows whose keys are its headings. Numbers are aligned right. */
function table(rows) {
  const columns = Object.keys(rows[0]).map((heading) => {
    const cells = [heading, ...rows.map((row) => String(row[heading]))];
    const width = Math.max(3, ...cells.map(({ length }) => length));
    const isNumeric = /^-?\d/.test(cells[1]);
    const padded = cells.map((cell) => (isNumeric ? cell.padStart(width) : cell.padEnd(width)));
    return padded.toSpliced(1, 0, (isNumeric ? ':' : '').padStart(width, '-'));
  });
  return columns[0].map((_, line) => `| ${columns.map((cells) => cells[line]).join(' | ')} |`).join('\n');
}

module.exports = { megabytes, number, ratio, seconds, table };
