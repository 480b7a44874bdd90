// What `init` prints of the changes that the project's tools need. `setup` makes them instead.
import { join } from 'node:path';
import { familyOf, stemOf } from '../../disk/paths';
import { BABEL_CONFIG, FOR_FLOW, FRAMEWORK, named } from '../tools/babel/options';
import { babelConfigsOf, babelItemsOf } from '../tsconfig/babel';
import type { ConfigFile, Survey } from '../tsconfig/survey';
import { installedVersion, Version } from '../versions';

export interface Advice {
  topic: string;
  steps: string[];
  /** The packages that the steps need. */
  packages?: string[];
}

/** A step, or what is left of a condition under which there is none. */
type Step = string | false | undefined;

function advise(
  tool: string,
  configs: readonly ConfigFile[],
  steps: readonly Step[],
  packages?: string[],
): Advice {
  const names = configs.map(({ name }) => name).join(', ');
  return {
    topic: names ? `${tool}: ${names}` : tool,
    steps: steps.filter((step) => typeof step === 'string'),
    packages,
  };
}

const textOf = (configs: readonly ConfigFile[]): string => configs.map(({ text }) => text).join('\n');

function babel(survey: Survey): Advice | undefined {
  const configs = survey.configsOf(BABEL_CONFIG, 'babel');
  if (
    configs.length === 0 &&
    !['@babel/core', 'babel-core', '@babel/preset-flow'].some((name) => survey.dependsOn(name))
  )
    return undefined;
  const items = babelItemsOf(survey);
  const typeScript = named(items, /^typescript$/);
  const hasPreset = typeScript.length > 0;
  const needsPreset = !hasPreset && named(items, FRAMEWORK).length === 0;
  const isBabel8 =
    installedVersion(survey.directory, '@babel/core')?.isBelow(8) === false ||
    Version.of(survey.rangeOf('@babel/core'))?.isBelow(8) === false;
  const preset = `["@babel/preset-typescript", { ${isBabel8 ? '' : '"allowDeclareFields": true, '}"onlyRemoveTypeImports": true }]`;
  const flow = [
    ...new Set(named(items, FOR_FLOW).map(({ request }) => `"${request.text ?? request.module}"`)),
  ];
  const scripts = Object.entries(survey.manifest.scripts ?? {}).filter(
    ([, command]) => /\bbabel(-node)? /.test(command) && !/\.ts\b/.test(command),
  );
  const steps = [
    survey.dependsOn('babel-core') &&
      !survey.dependsOn('@babel/core') &&
      'Upgrade to Babel 7: Babel 6 cannot read TypeScript.',
    needsPreset && `Add to "presets": ${preset}`,
    hasPreset &&
      !isBabel8 &&
      !typeScript.some(({ options }) => options.get('allowDeclareFields').data === true) &&
      `Allow \`declare\` fields: ${preset}`,
    flow.length > 0 &&
      !babelConfigsOf(survey).some((config) => config.get('overrides').exists) &&
      `Keep ${flow.join(' and ')} away from TypeScript files, in "overrides": [{ "test": ["**/*.js", "**/*.jsx"], ... }].`,
    flow.length > 0 && `Once no Flow is left, remove ${flow.join(' and ')}.`,
    needsPreset &&
      named(items, /^modules-commonjs$/).length === 0 &&
      'CommonJS files use `import x = require()` and `export =`, which Babel takes only when it compiles modules to CommonJS: set "modules": "commonjs" in @babel/preset-env, or add "@babel/plugin-transform-modules-commonjs" for those files.',
    ...scripts.map(([name]) => `Add --extensions .js,.jsx,.ts,.tsx to Babel in the "${name}" script.`),
    survey.dependsOn('@babel/register') &&
      "Give @babel/register the option extensions: ['.js', '.jsx', '.ts', '.tsx'].",
  ];
  return advise('Babel', configs, steps, needsPreset ? ['@babel/preset-typescript'] : []);
}

/** The strings that an option of a config holds. */
function stringsOf(text: string, option: string): string[] {
  const value =
    new RegExp(String.raw`\b${option}["']?\s*:\s*([[{](?:"[^"]*"|'[^']*'|[^\]}])*|"[^"]*"|'[^']*')`).exec(
      text,
    )?.[1] ?? '';
  return Array.from(value.matchAll(/"([^"]*)"|'([^']*)'/g), (match) => match[1] ?? match[2] ?? '');
}

/** A pattern for JavaScript files, made to match TypeScript files as well. */
function withTypeScript(pattern: string, isGlob: boolean): string {
  if (/\bts|\[(jt|tj)\]/.test(pattern)) return pattern;
  if (isGlob) return pattern.replace(/\.(jsx?|js\?\(x\)|\{[a-z,]*js[a-z,]*\})$/, '.{js,jsx,ts,tsx}');
  return pattern.replace(/\.(jsx?\??|\((?:\?:)?[a-z|?]*js[a-z|?]*\))(\$?)$/, '.[jt]sx?$2');
}

function widenings(text: string, option: string, isGlob: boolean): Step[] {
  return stringsOf(text, option).map((pattern) => {
    const wider = withTypeScript(pattern, isGlob);
    return wider !== pattern && `In "${option}", change "${pattern}" to "${wider}".`;
  });
}

/** The mentions of files that are renamed. */
function renamings(survey: Survey, text: string): [from: string, to: string][] {
  const names = new Set(text.match(/(?<![\w./-])(?:<rootDir>\/)?[\w@./-]+\.[cm]?jsx?(?![\w.])/g));
  return [...names].flatMap((name) => {
    const path = join(survey.directory, name.replace('<rootDir>', '.'));
    const { project } = survey;
    const converted = familyOf(path).typeScript.find((each) => project.has(each));
    if (converted ? project.has(path) : !survey.files.includes(path) || project.dialectOf(path) !== 'flow')
      return [];
    const hasJsx = converted?.endsWith('x') ?? project.sources.load(path)?.has('JSXElement', 'JSXFragment');
    return [[name, hasJsx ? `${stemOf(name)}.tsx` : name.replace(/jsx?$/, 'ts')]];
  });
}

const renamingSteps = (survey: Survey, text: string): string[] =>
  renamings(survey, text).map(([from, to]) => `Change "${from}" to "${to}".`);

function jest(survey: Survey): Advice | undefined {
  const configs = survey.configsOf(/^jest\.config\./, 'jest');
  if (configs.length === 0 && !survey.dependsOn('jest')) return undefined;
  const text = textOf(configs);
  const extensions = stringsOf(text, 'moduleFileExtensions');
  const steps = [
    extensions.length > 0 && !extensions.includes('ts') && 'Add "ts" and "tsx" to "moduleFileExtensions".',
    ...['testMatch', 'collectCoverageFrom'].flatMap((option) => widenings(text, option, true)),
    ...widenings(text, 'testRegex', false),
    // Its keys are patterns, and its values the names of modules.
    ...widenings(
      text.replace(
        /(\btransform["']?\s*:\s*\{)([^}]*)/,
        (_, start: string, body: string) => start + body.replace(/(["']\s*:\s*\[?\s*)(["']).*?\2/g, '$1'),
      ),
      'transform',
      false,
    ),
    ...renamingSteps(survey, text),
  ].filter(Boolean);
  return advise(
    'Jest',
    configs,
    steps.length > 0 ? steps : ['`flowshift setup --dry-run --diff` shows whether it needs a change.'],
  );
}

function eslint(survey: Survey): Advice | undefined {
  const configs = survey.configsOf(/^(\.eslintrc|eslint\.config)(\.|$)/, 'eslintConfig');
  if (configs.length === 0) return undefined;
  const text = textOf(configs);
  const isFlat = configs.some(({ name }) => name.startsWith('eslint.config'));
  const plugin = /\b(flowtype|ft-flow)\b/.exec(text)?.[1];
  const isReady = /typescript-eslint/.test(text);
  const setUp = isFlat
    ? "Add to the exported list: ...require('typescript-eslint').configs.recommended"
    : 'Add to "overrides": { "files": ["*.ts", "*.tsx"], "parser": "@typescript-eslint/parser", "extends": ["plugin:@typescript-eslint/recommended"] }';
  const packages = isFlat
    ? ['typescript-eslint']
    : ['@typescript-eslint/parser', '@typescript-eslint/eslint-plugin'];
  const steps = [
    !isReady && setUp,
    plugin && `Once no Flow is left, remove the "${plugin}" plugin and its rules.`,
  ];
  return advise('ESLint', configs, steps, isReady ? [] : packages);
}

const EXTENSIONS = "['.ts', '.tsx', '.js', '.jsx', '.json']";
const BUNDLERS: Record<string, string[]> = {
  webpack: [
    `Set resolve.extensions to ${EXTENSIONS}.`,
    String.raw`Set the test of the babel-loader rule to /\.[jt]sx?$/.`,
  ],
  Rollup: [`Give the node-resolve and Babel plugins the option extensions: ${EXTENSIONS}.`],
  Vite: ['Remove the plugin that strips Flow once no Flow is left: Vite reads TypeScript itself.'],
  Metro: ["If resolver.sourceExts is set, add 'ts' and 'tsx' to it."],
};

function bundlers(survey: Survey): Advice[] {
  return Object.entries(BUNDLERS).flatMap(([name, steps]) => {
    const configs = survey.configsOf(new RegExp(`^${name.toLowerCase()}\\..*\\b[cm]?[jt]s$`));
    if (configs.length === 0 && !survey.dependsOn(name.toLowerCase())) return [];
    const text = textOf(configs);
    return advise(name, configs, [
      ...(/["']\.?tsx["']/.test(text) ? [] : steps),
      ...renamingSteps(survey, text),
    ]);
  });
}

const ENTRY_POINTS = ['main', 'module', 'browser', 'react-native', 'source', 'bin', 'exports', 'imports'];

function manifest(survey: Survey): Advice {
  const { manifest: fields } = survey;
  const scripts = Object.entries(fields.scripts ?? {});
  const entrySteps = ENTRY_POINTS.flatMap((field) =>
    renamings(survey, JSON.stringify(fields[field] ?? '')).map(
      ([from, to]) =>
        `"${field}" names "${from}", which becomes "${to}": point it at that file, or at the compiled one if Node loads it.`,
    ),
  );
  const isPublished =
    fields.private !== true && (fields.main ?? fields.exports) !== undefined && fields.types === undefined;
  return advise(
    'package.json',
    [],
    [
      ...entrySteps,
      ...scripts.flatMap(([name, command]) =>
        renamings(survey, command).map(([from, to]) => `In the "${name}" script, change ${from} to ${to}.`),
      ),
      ...scripts.map(
        ([name, command]) =>
          /(^|[\s;&])flow(?![\w:-])/.test(command.replace(/(run|yarn) flow/g, '')) &&
          `In the "${name}" script, run tsc too, and in place of flow once no Flow is left.`,
      ),
      ...scripts.map(
        ([name, command]) =>
          /--ext[ =](?!\S*\.ts)/.test(command) && `In the "${name}" script, add .ts,.tsx to --ext.`,
      ),
      isPublished &&
        'To publish types, build them with `tsc --noEmit false --emitDeclarationOnly --declaration --outDir types`, and point "types" at the entry there.',
    ],
  );
}

export function toolAdvice(survey: Survey): Advice[] {
  return [babel(survey), jest(survey), eslint(survey), ...bundlers(survey), manifest(survey)].filter(
    (advice) => advice !== undefined,
  );
}
