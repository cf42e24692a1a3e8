// What the reader's code, and the code that it compiles to, can import.
import * as component from '@ember/component';
import * as helperClass from '@ember/component/helper';
import * as templateOnly from '@ember/component/template-only';
import * as destroyable from '@ember/destroyable';
import * as helper from '@ember/helper';
import * as modifier from '@ember/modifier';
import * as object from '@ember/object';
import * as owner from '@ember/owner';
import * as routing from '@ember/routing';
import * as runloop from '@ember/runloop';
import * as service from '@ember/service';
import * as template from '@ember/template';
import * as templateFactory from '@ember/template-factory';
import * as glimmerComponent from '@glimmer/component';
import * as tracking from '@glimmer/tracking';
import * as decorators from 'decorator-transforms/runtime';
import * as addon from 'ember-cli-jsx-templates';
import * as hooks from 'ember-cli-jsx-templates/hooks';
import * as jsxRuntime from 'ember-cli-jsx-templates/jsx-runtime';
import * as moduleRuntime from 'ember-cli-jsx-templates/module-runtime';
import * as react from 'ember-cli-jsx-templates/react';
import * as runtime from 'ember-cli-jsx-templates/runtime';
import * as show from 'ember-cli-jsx-templates/show';

export const PACKAGES = new Map(
  Object.entries({
    '@ember/component': component,
    '@ember/component/helper': helperClass,
    '@ember/component/template-only': templateOnly,
    '@ember/destroyable': destroyable,
    '@ember/helper': helper,
    '@ember/modifier': modifier,
    '@ember/object': object,
    '@ember/owner': owner,
    '@ember/routing': routing,
    '@ember/runloop': runloop,
    '@ember/service': service,
    '@ember/template': template,
    '@ember/template-factory': templateFactory,
    '@glimmer/component': glimmerComponent,
    '@glimmer/tracking': tracking,
    'decorator-transforms/runtime': decorators,
    'ember-cli-jsx-templates': addon,
    'ember-cli-jsx-templates/hooks': hooks,
    'ember-cli-jsx-templates/jsx-runtime': jsxRuntime,
    'ember-cli-jsx-templates/module-runtime': moduleRuntime,
    'ember-cli-jsx-templates/react': react,
    'ember-cli-jsx-templates/runtime': runtime,
    'ember-cli-jsx-templates/show': show,
  }),
);
