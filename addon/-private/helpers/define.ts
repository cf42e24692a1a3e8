// A build for an Ember before 3.28 puts define-for-old-ember.ts in the place of this file.
export { pureHelper as define } from '../glimmer';
