// @flow
module.exports = {
  measure: require('./types'),
  Box: require('../commonjs-exports/object').Box,
};
