export = require('./passed-on') as typeof import('./passed-on');
