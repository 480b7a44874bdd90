const number = (value, digits = 0) =>
  value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
const seconds = (result) => `${number(result.seconds, 2)} s`;
const megabytes = (result) => `${number(result.megabytes)} MB`;
const ratio = (a, b) => `${number(a / b, 1)}×`;

/** A Markdown table of rows whose keys are its headings. Columns of numbers are aligned right. */
function table(rows) {
  const headings = Object.keys(rows[0]);
  const rules = headings.map((heading) => (/^-?\d/.test(rows[0][heading]) ? '--:' : '---'));
  return [headings, rules, ...rows.map(Object.values)].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

module.exports = { megabytes, number, ratio, seconds, table };
