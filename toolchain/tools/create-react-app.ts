import { defineTool } from '../tool';

export default defineTool({
  name: 'create-react-app',
  isUsedIn: (pkg) => pkg.dependency('react-scripts') !== undefined,
  // Its Babel preset cannot be configured.
  settings: () => ({
    commonJsSyntax: false,
    declareFields: false,
    initializesBareFields: false,
    keepsUnusedImports: false,
  }),

  configure(pkg, setup) {
    if (pkg.versionOf('react-scripts')?.isBelow(4))
      return setup.upgrade(pkg, 'react-scripts', 'react-scripts 4 or later, which reads `import type`');
    // Its build checks the types with TypeScript 4, and rewrites a tsconfig.json that has other values for these.
    setup.limitTypeScript(4.9);
    setup.compilerOptions = {
      ...setup.compilerOptions,
      target: 'es2022',
      module: 'esnext',
      moduleResolution: 'node',
      jsx: pkg.versionOf('react')?.isBelow(17) ? 'react' : 'react-jsx',
      esModuleInterop: true,
      allowSyntheticDefaultImports: true,
      forceConsistentCasingInFileNames: true,
      noFallthroughCasesInSwitch: false,
      allowImportingTsExtensions: undefined,
    };
  },
});
