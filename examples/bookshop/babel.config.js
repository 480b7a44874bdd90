// Compiles both languages, so the tests run before, during and after the migration.
module.exports = {
  presets: ['@babel/preset-react'],
  plugins: ['@babel/plugin-transform-modules-commonjs'],
  overrides: [
    {
      test: /\.jsx?$/,
      presets: [['@babel/preset-flow', { allowDeclareFields: true }]],
      plugins: ['flow-parser/babel-plugin'],
    },
    { test: /\.tsx?$/, presets: [['@babel/preset-typescript', { allowDeclareFields: true }]] },
  ],
};
