// For resolvers that do not read `exports`, such as jest 27's.
module.exports = require('./lib/testing.js');
