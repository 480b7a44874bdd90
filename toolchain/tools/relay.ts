// Relay's compiler searches the files of one language for queries, and writes its artifacts in that language.
import type { Value } from '../config/value';
import type { Package } from '../package';
import { defineTool } from '../tool';

const CONFIG_NAME = /^relay\.config\.([cm]?js|json)$/;
const ARTIFACT = /\.graphql\.js$/;
const BEFORE_13 =
  'Install relay-compiler-language-typescript, and run relay-compiler with `--language typescript --extensions js jsx ts tsx`.';

function projectsOf(pkg: Package): Value[] {
  return pkg.configs(pkg.configFiles(CONFIG_NAME, 'relay-compiler'), 'relay').flatMap((config) => {
    const { entries } = config.get('projects');
    return entries.length > 0 ? entries.map(({ value }) => value) : [config];
  });
}

export default defineTool({
  name: 'Relay',
  configName: CONFIG_NAME,
  isUsedIn: (pkg) => pkg.uses('relay-compiler') || projectsOf(pkg).length > 0,
  keeps: (path) =>
    ARTIFACT.test(path)
      ? 'relay-compiler generates it: run that with `"language": "typescript"` to get it in TypeScript'
      : undefined,
  configure(pkg, setup) {
    const projects = projectsOf(pkg).filter((project) => project.get('language').text !== 'typescript');
    if (pkg.versionOf('relay-compiler')?.isBelow(13)) {
      const [place] = [...projects, ...pkg.commands('relay-compiler').map(({ script }) => script.value)];
      if (place && !pkg.uses('relay-compiler-language-typescript'))
        setup.byHand(place, BEFORE_13, 'before version 13 it reads TypeScript only through a plugin');
      return;
    }
    for (const project of projects) {
      const language = project.get('language');
      if (language.text !== undefined) language.replace('typescript');
      else if (!language.exists && project.isClosed) project.set('language', 'typescript');
      else setup.byHand(language, 'Set `language` to "typescript".');
    }
  },
});
