module.exports = {
  presets: ['@babel/preset-react', ['@babel/preset-flow', { allowDeclareFields: true }]],
  plugins: ['flow-parser/babel-plugin', '@babel/plugin-transform-modules-commonjs'],
};
