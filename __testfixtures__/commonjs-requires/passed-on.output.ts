export = {
  measure: require('./types') as typeof import('./types'),
  Box: require('../commonjs-exports/object').Box as typeof import('../commonjs-exports/object').Box,
};
