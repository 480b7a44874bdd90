// After `migrate --install`, with no other edit, a project's own tools do what they did.
import fs from 'node:fs';
import { relative } from 'node:path';
import { lookUpTypes } from '../../toolchain/types-lookup';
import { Version } from '../../toolchain/versions';
import { Sandbox, type Files } from '../support/sandbox';
import {
  BABEL_LIBRARY,
  COMMONJS_BUNDLE,
  MOCHA_PACKAGE,
  NATIVE_APP,
  ROLLUP_LIBRARY,
  WEBPACK_APP,
} from './projects';

const TIMEOUT = 900_000;
const env = {
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  BABEL_DISABLE_CACHE: '1',
};

function output(project: Sandbox, command: string): string {
  const { code, stdout, stderr } = project.exec('sh', ['-c', command], {
    env: { ...env, PATH: `${project.path('node_modules/.bin')}:${process.env.PATH}` },
  });
  if (code !== 0) throw new Error(`${command} ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

const stemsOf = (project, paths) =>
  paths.map((path) => relative(project.root, path).replace(/\.[jt]sx?$/, '')).sort();
const coveredBy = (project) =>
  stemsOf(project, Object.keys(JSON.parse(project.read('coverage/coverage-summary.json'))).slice(1));

function jestOf(project) {
  const { numPassedTests } = JSON.parse(
    output(project, 'npm test --silent -- -i --json --coverage --coverageReporters=json-summary'),
  );
  return { tests: numPassedTests, covered: coveredBy(project) };
}

function buildOf(project, program) {
  output(project, 'rm -rf out && npm run build');
  return {
    built: project.list().filter((name) => /^out.*\.js$/.test(name)),
    printed: output(project, `node -p "${program}"`).trim(),
  };
}

/** `observe` gives the same before and after, and that holds `expected`. */
function migrated(files: Files, observe, expected, flags: string[] = []): Sandbox {
  const project = new Sandbox(files);
  output(project, 'npm install');
  project.commit();
  const before = observe(project);
  expect(before).toMatchObject(expected);

  const { code, stdout, stderr } = project.run(['migrate', '--install', '--commit', ...flags], { env });
  expect({ code, stderr: code === 0 ? '' : stdout + stderr }).toEqual({ code: 0, stderr: '' });
  expect(project.git('status', '--porcelain')).toBe('');
  // Metro would find prices.json ahead of prices.ts.
  expect(project.git('ls-files', 'src/*.js', '.flowconfig')).toBe(
    files === NATIVE_APP ? 'src/prices.js\n' : '',
  );
  expect(project.read('package.json')).not.toMatch(/flow-copy-source|preset-flow|ft-flow/);
  expect(observe(project)).toEqual(before);
  output(project, 'tsc');
  // The lockfile is in step with package.json.
  output(project, 'npm ci --dry-run');
  return project;
}

/** A program that uses the built package passes with a right call, and fails with a wrong one. */
function expectDeclarations(project: Sandbox): void {
  const user = new Sandbox({
    'use.ts':
      "import { total } from 'teashop';\ntotal([]) satisfies number;\n// @ts-expect-error\ntotal([], { cents: '1' });\n",
  });
  fs.mkdirSync(user.path('node_modules'));
  fs.symlinkSync(project.root, user.path('node_modules/teashop'));
  output(user, `${project.path('node_modules/.bin/tsc')} --noEmit --strict --module preserve use.ts`);
}

test(
  'a library built by Babel, with Jest, ESLint and Prettier 2',
  () => {
    const observe = (project) => ({
      ...jestOf(project),
      ...buildOf(project, "require('./out').report() + Object.keys(new (require('./out/Tea').default)())"),
      linted: stemsOf(
        project,
        JSON.parse(output(project, 'npm run --silent lint -- -f json')).map(({ filePath }) => filePath),
      ),
      formatted: output(project, 'prettier --check "src/*.{js,ts}"'),
    });
    const project = migrated(
      BABEL_LIBRARY,
      observe,
      {
        tests: 2,
        printed: 'tea 250blend,grams',
        linted: expect.arrayContaining(['src/Tea']),
        covered: expect.arrayContaining(['src/odd']),
      },
      ['--check', 'npm run lint'],
    );
    expectDeclarations(project);
    expect(project.read('src/table.ts')).toContain('  1, 0,\n');
    expect(project.read('src/parse.ts')).not.toContain('eslint-disable');
    expect(project.read('.eslintrc.yml')).toMatch(/^# House rules/);
  },
  TIMEOUT,
);

test(
  'an app built by webpack',
  () => {
    migrated(WEBPACK_APP, (project) => buildOf(project, "require('./out/main'), ''"), {
      printed: '<P>TEA 250</P>',
    });
  },
  TIMEOUT,
);

test(
  'a library built by Rollup',
  () => {
    const observe = (project) => buildOf(project, "require('./out/shop').report()");
    expectDeclarations(migrated(ROLLUP_LIBRARY, observe, { built: ['out/shop.js'], printed: 'tea 250' }));
  },
  TIMEOUT,
);

test('types are looked up in a project whose `devEngines` npm refuses', async () => {
  const project = new Sandbox({ 'package.json': '{"devEngines": {"node": "12.x"}}' });
  const ranges = await lookUpTypes(new Map([['react', Version.of('18.2.0')]]), project.root);
  expect(ranges.get('@types/react')).toMatch(/^\^?18\./);
});

test(
  'CommonJS sources bundled by Rollup',
  () => {
    const observe = (project) => buildOf(project, "require('./out/shop')()");
    const project = migrated(COMMONJS_BUNDLE, observe, { printed: '50' });
    expect(project.read('src/Tea.ts')).toContain('export = Tea');
    expect(project.read('rollup.config.mjs')).toContain("babelHelpers: 'inline'");
  },
  TIMEOUT,
);

test(
  "an app with React Native's preset, bundled by Metro",
  () => {
    const observe = (project) => {
      const entry = project.list().find((name) => name.startsWith('src/main.'));
      output(project, `mkdir -p out && metro build ${entry} --platform ios --minify false --out out/app.js`);
      return { ...jestOf(project), printed: output(project, 'node out/app.js').trim() };
    };
    migrated(NATIVE_APP, observe, { tests: 2, printed: 'b tea 250 grams' });
  },
  TIMEOUT,
);

test(
  'a CommonJS package tested by mocha',
  () => {
    const observe = (project) => ({
      tests: JSON.parse(output(project, 'npm test --silent -- --reporter json')).stats.passes,
      covered: coveredBy(project),
      printed: output(project, 'node bin/sum.js'),
    });
    migrated(MOCHA_PACKAGE, observe, { tests: 2, covered: ['src/sum'], printed: '3\n' });
  },
  TIMEOUT,
);

test(
  'after an install that fails, the same command finishes',
  () => {
    const project = new Sandbox({ ...ROLLUP_LIBRARY });
    output(project, 'npm install');
    project.commit();
    const command = ['migrate', '--install', '--commit'];
    const offline = { npm_config_offline: 'true', npm_config_cache: new Sandbox().root };
    expect(project.run(command, { env: offline })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/`npm install.*` failed[^]*same command again/),
    });
    expect(project.run(command, { env }).code).toBe(0);
    expect(project.git('status', '--porcelain')).toBe('');
    expect(buildOf(project, "require('./out/shop').report()").printed).toBe('tea 250');
  },
  TIMEOUT,
);
