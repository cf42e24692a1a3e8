// What printed templates call. It loads on every supported Ember.
export {
  JsxHandler as jsxHandler,
  jsxAction,
  jsxBlock,
  jsxCall,
  jsxMethod,
  optional,
} from './-private/helpers/functions';
export * from './-private/helpers/operators';
export * from './-private/helpers/keys';
export * from './-private/helpers/values';
export * from './-private/modifiers';
