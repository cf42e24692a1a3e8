'use strict';

module.exports = (environment) => ({
  modulePrefix: 'dummy',
  environment,
  rootURL: '/',
  // The playground has one page, and keeps its own state in the address.
  locationType: 'none',
  EmberENV: { EXTEND_PROTOTYPES: false },
  APP: {},
});
