const shared = {
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }],
    'typescript-native.+\\.js$': ['@swc/jest', { jsc: { target: 'es2022' } }],
  },
  // TypeScript 7 is made of ES modules, which Jest cannot require on Node 20.
  transformIgnorePatterns: ['/node_modules/(?!typescript-native/)'],
  modulePathIgnorePatterns: ['<rootDir>/bench', '<rootDir>/examples', '<rootDir>/__testfixtures__'],
};

module.exports = {
  testTimeout: 300_000,
  // Most tests wait for a child process, so the default of one core spare would halve the speed on two.
  maxWorkers: '100%',
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testMatch: ['<rootDir>/test/**/*.test.ts'],
      testPathIgnorePatterns: ['/node_modules/', '<rootDir>/test/e2e/'],
    },
    { ...shared, displayName: 'e2e', testMatch: ['<rootDir>/test/e2e/**/*.test.ts'] },
  ],
};
