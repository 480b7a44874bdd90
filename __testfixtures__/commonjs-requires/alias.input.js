// @flow
module.exports = require('./passed-on');
