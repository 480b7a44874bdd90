// Runs in the browser. The shape of the data is PageData, in ../data.ts.
// Everything from the data enters the page as a text node, never as markup.
const PAGE_SIZE = 40;

const byId = (id) => document.getElementById(id);
const { texts, files, findings } = JSON.parse(byId('data').textContent);
const form = byId('filters');
const list = byId('findings');
const checkboxes = [...form.querySelectorAll('[name=level]')];
const searchablePaths = files.map(({ path }) => `./${path.toLowerCase()}`);
let matches = [];
/** The rank of the cause that was clicked. */
let chosenCause;

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/** Backticks in a message mark code. */
function prose(text) {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? element('code', '', part) : part));
}

/** A line with the word at `column` marked. */
function withMark(text, column) {
  const rest = text.slice(column - 1);
  const word = /^[\w$]+|^./u.exec(rest)?.[0];
  return word ? [text.slice(0, column - 1), element('mark', '', word), rest.slice(word.length)] : [text];
}

function pane(side, caption, lines, [first, last], finding) {
  const rows = [];
  for (let number = first; number <= last; number++) {
    const [text, isChanged] = lines[number];
    const content = number === finding?.line ? withMark(text, finding.column) : [text];
    const row = element('span', isChanged ? 'line changed' : 'line', element('span', '', ...content));
    row.dataset.number = number;
    rows.push(row);
  }
  return element('figure', side, element('figcaption', '', caption), element('pre', '', ...rows));
}

function card(finding) {
  const { path, output, before, after } = files[finding.file];
  const hint = texts[finding.hint];
  const panes = [
    finding.before && pane('before', 'Before', before, finding.before, finding),
    finding.after && pane('after', `After, in ${output.split('/').pop()}`, after, finding.after),
  ];
  return element(
    'article',
    `card finding ${finding.level}`,
    element(
      'h3',
      '',
      element('span', 'place', `${path}:${finding.line}:${finding.column}`),
      element('span', 'kind', finding.id),
      element('span', `badge ${finding.level}`, finding.level),
    ),
    element('p', 'message', ...prose(texts[finding.message])),
    hint && element('p', 'hint', ...prose(hint)),
    element('div', 'panes', ...panes.filter(Boolean)),
  );
}

function showMore() {
  const shown = list.childElementCount;
  list.append(...matches.slice(shown, shown + PAGE_SIZE).map(card));
  const left = matches.length - list.childElementCount;
  byId('more').hidden = left === 0;
  byId('more').textContent = `Show more (${left.toLocaleString('en')} left)`;
}

function describeCount() {
  if (findings.length === 0) return 'Nothing to review.';
  const total = `${findings.length.toLocaleString('en')} ${findings.length === 1 ? 'finding' : 'findings'}`;
  const count =
    matches.length === findings.length ? total : `${matches.length.toLocaleString('en')} of ${total}`;
  const cause = document.querySelector(`[data-cause="${chosenCause}"]`);
  return cause ? `${count}, with the cause: ${cause.textContent}` : count;
}

function applyFilters() {
  const query = form.path.value.trim().toLowerCase();
  const isWanted = searchablePaths.map((path) =>
    query.startsWith('./') ? path.startsWith(query) : path.includes(query, 2),
  );
  const kind = form.kind.value;
  const levels = new Set(checkboxes.filter(({ checked }) => checked).map(({ value }) => value));
  matches = findings.filter(
    ({ file, id, level, cause }) =>
      isWanted[file] &&
      levels.has(level) &&
      (kind === '' || id === kind) &&
      (chosenCause === undefined || cause === chosenCause),
  );
  byId('count').textContent = describeCount();
  list.replaceChildren();
  showMore();
}

/** Replaces all the filters, so that the list holds just what was chosen. */
function setFilters({ path = '', kind = '', cause }) {
  form.reset();
  chosenCause = cause === undefined ? undefined : Number(cause);
  form.path.value = path;
  form.kind.value = kind;
  applyFilters();
}

function toggleFold(button) {
  button.ariaExpanded = String(button.ariaExpanded !== 'true');
  let foldedAt = Infinity;
  for (const row of byId('directories').tBodies[0].rows) {
    const depth = Number(row.dataset.depth);
    row.hidden = depth > foldedAt;
    if (!row.hidden) foldedAt = row.querySelector('[aria-expanded=false]') ? depth : Infinity;
  }
}

document.querySelector('main').addEventListener('click', ({ target }) => {
  if (target.matches('button.fold')) toggleFold(target);
  const link = target.closest('.overview button.link');
  if (!link) return;
  setFilters(link.dataset);
  byId('findings-title').focus({ preventScroll: true });
  byId('findings-title').scrollIntoView();
});
form.addEventListener('input', applyFilters);
form.addEventListener('submit', (event) => event.preventDefault());
byId('clear').addEventListener('click', () => setFilters({}));
byId('more').addEventListener('click', showMore);
applyFilters();
