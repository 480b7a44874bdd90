// What a string in a tool's configuration names, which its keys tell, whether that is JSON, YAML or code.
import { basename, dirname } from 'node:path';
import type { Range } from '../../core/ast';
import { mentionsInCommands } from './in-commands';
import { DOUBTS, endsInSourceExtension, kindOf, type Mention, type Place } from './mention';
import { withoutEscapes } from './shell';

export interface Setting {
  value: string;
  /** Inside the quotes. */
  range: Range;
  /** The keys that lead to it, from the outermost. */
  keys: readonly string[];
  /** It is a key itself. */
  isKey: boolean;
}

const OUTPUT_KEY =
  /^(file|(chunk)?filename|dest|out(put|file|File|putFile|putPath)?|to|name|title|description)$/;
const COMMAND_KEY = /^(scripts|hooks|(simple-)?git-?hooks|lint-staged|command|cmd|exec|run|script)$/i;
/** Jest's, which are regular expressions. */
const REGEXP_KEY = /^(testRegex|\w+(Path|transform)IgnorePatterns|unmockedModulePathPatterns)$/i;
/** Lists that say which files a tool takes, and not how it reads them. */
const SELECTION_KEY =
  /^(testMatch|collectCoverageFrom|excludedFiles|ignores|ignorePatterns|stories|spec|specPattern|testFiles|sideEffects)$/;
/** Keys whose own keys are files. */
const FILE_MAP_KEY = /^(browser|react-native|coverageThreshold|lint-staged)$/;
/** Files that Node loads into the tool's own process, without the tool's compiler. */
const PLUGIN_KEY =
  /^(transform|resolver|reporters|runner|testRunner|testResultsProcessor|testSequencer|dependencyExtractor|watchPlugins|hasteImplModulePath|plugins|presets?|parser|extends|loader|\w*[tT]ransformerPath|pluginsFile)$/;
const ROOT_PREFIX = /^(!?)(?:<rootDir>\/?|\$\{(?:workspaceFolder|workspaceRoot|configDir)\}\/)/;

function globDoubtOf({ keys }: Setting, path: string): string | undefined {
  const [first, last = ''] = [keys[0], keys.at(-1)];
  const isManifest = basename(path) === 'package.json';
  if (SELECTION_KEY.test(last) || (isManifest && keys.length === 1 && last === 'files')) return undefined;
  const isCoverage =
    (isManifest && /^(nyc|c8|ava)$/.test(first ?? '')) || /^\.(nyc|c8)rc/.test(basename(path));
  if (isCoverage) return undefined;
  return /\.ya?ml$|[jt]sconfig/.test(basename(path)) ? DOUBTS.syntax : DOUBTS.reader;
}

export function mentionsInSetting(setting: Setting, place: Place, bases: readonly string[]): Mention[] {
  const { range, keys, isKey } = setting;
  const key = keys.at(-1) ?? '';
  if (!isKey && keys.some((each) => COMMAND_KEY.test(each)))
    return mentionsInCommands(withoutEscapes(place.text.slice(...range)), range[0], bases);
  if (isKey ? key === 'transform' : REGEXP_KEY.test(key)) {
    const doubt = isKey ? DOUBTS.tool : undefined;
    const { value } = setting;
    return endsInSourceExtension(value) ? [{ kind: 'regexp', range, value, bases, doubt }] : [];
  }
  if (isKey ? !FILE_MAP_KEY.test(key) : OUTPUT_KEY.test(key) || /\s/.test(setting.value)) return [];
  const value = setting.value.replace(ROOT_PREFIX, '$1./');
  const isRunByNode = !isKey && keys.slice(-2).some((each) => PLUGIN_KEY.test(each)) && value.startsWith('.');
  const kind = kindOf(value) ?? (isRunByNode ? 'path' : undefined);
  if (!kind) return [];
  if (kind === 'path') return [{ kind, range, value: value.replace(/^!/, ''), bases, isRunByNode }];
  if (keys[0] === 'exports' || keys[0] === 'imports')
    return [
      {
        kind: 'subpath',
        range,
        value,
        bases: [dirname(place.path)],
        key: keys.length === 2 ? key : undefined,
      },
    ];
  return [{ kind, range, value, bases, doubt: globDoubtOf(setting, place.path) }];
}
