'use strict';

module.exports = (environment) => ({
  modulePrefix: 'dummy',
  environment,
  rootURL: '/',
  locationType: 'history',
  EmberENV: { EXTEND_PROTOTYPES: false },
  APP: {},
});
