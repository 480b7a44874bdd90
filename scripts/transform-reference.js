// Writes docs/transforms.md from the transforms and their `basic` fixtures: `npm run docs`.
const fs = require('node:fs');
const path = require('node:path');

const ROOT = path.join(__dirname, '..');
const REFERENCE = path.join(ROOT, 'docs/transforms.md');

const INTRODUCTION = `# Transforms and findings

<!-- Written by scripts/transform-reference.js from the transforms and their fixtures. -->

\`flowshift convert\` runs every transform below; \`--only\` and \`--skip\` take their names. Each also runs alone:

\`\`\`sh
npx jscodeshift -t node_modules/flowshift/dist/transforms/maybe-types.js src/
\`\`\`

Run that way, a transform knows nothing of other files, and nothing is verified or renamed. The examples show the result of all
transforms together.

A finding is \`untranslatable\` (meaning was lost: a person should look), \`approximate\` (close: the hint says how it differs) or \`info\`.

## Differences that no conversion can remove

- Exact objects are checked only on object literals.
- Classes become structural: any object with the same members passes.
- Arrays and properties become covariant.
- Refinements survive function calls.
- Write-only properties do not exist.
`;

function example(name, kind) {
  const directory = path.join(ROOT, '__testfixtures__', name);
  const file = fs
    .readdirSync(directory)
    .find((each) => new RegExp(`^basic(\\.libdef)?\\.${kind}\\.`).test(each));
  const text = fs.readFileSync(path.join(directory, file), 'utf8').replace(/^\/\/ @flow\n/, '');
  return `\`\`\`${kind === 'input' ? 'js' : 'tsx'}\n// ${kind === 'input' ? 'Flow' : 'TypeScript'}\n${text}\`\`\``;
}

const cell = (text) => text.replace(/\{\{(\w+)\}\}/g, '$1').replaceAll('|', '\\|');

function section({ name, summary, misses = [], findings = {} }) {
  const rows = Object.entries(findings).map(
    ([id, { severity, message, hint }]) => `| \`${id}\` | ${severity} | ${cell(message)} | ${cell(hint)} |`,
  );
  return [
    `## ${name}`,
    `${summary}.`,
    example(name, 'input'),
    example(name, 'output'),
    misses.length > 0 && `Known misses:\n\n${misses.map((miss) => `- ${miss}`).join('\n')}`,
    rows.length > 0 &&
      ['| Finding | Severity | Message | What to do |', '| --- | --- | --- | --- |', ...rows].join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function renderReference(transforms) {
  const definitions = transforms.map(({ definition }) => definition);
  const contents = definitions.map(({ name }) => `[${name}](#${name})`).join(' · ');
  return `${[INTRODUCTION, `## Index\n\n${contents}\n`, ...definitions.map((each) => `${section(each)}\n`)].join('\n')}`;
}

if (require.main === module)
  fs.writeFileSync(REFERENCE, renderReference(require('../dist/transforms').transforms));

module.exports = { REFERENCE, renderReference };
