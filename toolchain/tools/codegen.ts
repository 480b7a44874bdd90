// React Native's codegen makes native code from the types of a spec, and reads only a few forms of TypeScript.
import { basename, resolve } from 'node:path';
import { isWithin } from '../../disk/paths';
import type { Package } from '../package';
import { defineTool } from '../tool';

const SPEC_NAME = /^Native.+\.js$|NativeComponent(\.\w+)?\.js$/;
const MODULE_SPEC = /\bextends\s+TurboModule\b/;
const COMPONENT_SPEC = /\bcodegenNativeComponent\s*</;

/** Without a `codegenConfig`, the Gradle and CocoaPods files name the folder. */
function foldersOf(pkg: Package): string[] {
  const config = pkg.manifest.get('codegenConfig');
  const folders = [config, ...config.get('libraries').items].flatMap(
    (each) => each.get('jsSrcsDir').text ?? [],
  );
  return folders.length > 0 ? folders.map((folder) => resolve(pkg.directory, folder)) : [pkg.directory];
}

export default defineTool({
  name: "React Native's codegen",
  isUsedIn: (pkg) => pkg.manifest.get('codegenConfig').exists || pkg.uses('react-native'),
  keeps(path, pkg) {
    if (!SPEC_NAME.test(basename(path))) return undefined;
    const text = pkg.tree.textOf(path) ?? '';
    // A Babel plugin reads a component's spec wherever it lies.
    const isSpec =
      COMPONENT_SPEC.test(text) ||
      (MODULE_SPEC.test(text) && foldersOf(pkg).some((folder) => isWithin(folder, path)));
    return isSpec ? "React Native's codegen makes native code from its Flow types" : undefined;
  },
});
