// The builds that users have, before and after: each turns a file into CommonJS.
import { transformSync } from '@babel/core';
import { transformSync as swcTransform } from '@swc/core';
import { convertText } from '../../core/convert';
import { parseSource } from '../../core/source';
import { transforms } from '../../transforms';
import { compilers } from './compile';
import { REPOSITORY, type Files } from './sandbox';

/** Babel with exactly these plugins, in this order. */
export const babelWith =
  (...plugins) =>
  (code, filename) =>
    transformSync(code, {
      filename,
      cwd: REPOSITORY,
      configFile: false,
      babelrc: false,
      plugins: [...plugins, '@babel/plugin-transform-modules-commonjs'],
    }).code;

export const FLOW = '@babel/plugin-transform-flow-strip-types';
export const TYPESCRIPT = '@babel/plugin-transform-typescript';

export const typeScriptCompilers = {
  babel: compilers.babel,
  tsc: compilers.tsc,
  swc: (code, filename) =>
    swcTransform(code, {
      filename,
      swcrc: false,
      module: { type: 'commonjs' },
      jsc: { target: 'es2022', parser: { syntax: 'typescript', tsx: filename.endsWith('x') } },
    }).code,
};

/** Converts files that lie side by side and import each other as `./name`. */
export function convertTogether(files: Files, settings = {}): Files {
  const modules = {
    resolve: (specifier) => Object.keys(files).find((name) => `./${name}` === `${specifier}.js`),
    load: (path) => (path in files ? parseSource(files[path] as string, path) : undefined),
    isTyped: () => true,
    libdefOf: () => undefined,
  };
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => {
      const { code, extension } = convertText(text as string, path, { transforms, modules, settings });
      return [path.replace(/\.js$/, extension), code];
    }),
  );
}

/** Programs whose behaviour TypeScript's compilers would change. Each `main.js` exports `seen`. */
export const PROGRAMS = (() => {
  const registers = (name) =>
    `import {loaded} from './log'; export type Options = {size: number}; export default class ${name} {} loaded.push('${name}');`;
  const parts = ['Typed', 'Unused', 'Empty', 'Whole', 'Mixed', 'Never', 'Inner'];
  return {
    imports: {
      'log.js': 'export const loaded: Array<string> = [];',
      ...Object.fromEntries(parts.map((name) => [`${name}.js`, registers(name)])),
      'Outer.js': "export {default} from './Inner';",
      'main.js': `import {loaded} from './log';
        import Typed from './Typed';
        import Unused from './Unused';
        import {} from './Empty';
        import * as Whole from './Whole';
        import Mixed, {type Options} from './Mixed';
        import {type Options as Other} from './Never';
        import Outer from './Outer';
        export function use(a: Typed, b: Options, c: Other, d: typeof Outer) {}
        export const seen = loaded;`,
    },
    'declared exports': {
      'before.js': "module.exports.version = '1'; declare module.exports: {version: string};",
      'filled.js': "declare module.exports: {version: string}; Object.assign(exports, {version: '2'});",
      'assigned.js': "declare module.exports: {version: string}; module.exports = {version: '3'};",
      'twice.js':
        "declare module.exports: {version: string}; module.exports = {}; module.exports = {version: '4'};",
      'main.js': `export const seen = [require('./before'), require('./filled'), require('./assigned'), require('./twice')].map((each) => each.version);`,
    },
    fields: {
      'main.js': `class Base { constructor() { Object.assign(this, {typed: 1, untyped: 2, declared: 3}); } static shared: number = 4; }
        export class Form<T> extends Base {
          // Kept.
          +typed: number; // Also kept.
          untyped;
          declare declared: number;
          maybe: ?T;
          static shared: number;
          size: number = 5
        }
        export const seen = [Object.entries(new Form()), Form.shared];`,
    },
  };
})();
