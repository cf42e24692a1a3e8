// What printed templates call. It loads on every supported Ember.
export { jsxCheckKeys, jsxExpect } from './-private/helpers/checks';
export { JsxHandler as jsxHandler, jsxAction, jsxBlock, optional } from './-private/helpers/functions';
export * from './-private/helpers/operators';
export * from './-private/helpers/terms';
export {
  jsxAttr,
  jsxDecode,
  jsxFlag,
  jsxGet,
  jsxGlobal,
  jsxNth,
  jsxObject,
  jsxPick,
  jsxRawText,
  jsxRest,
  jsxTake,
} from './-private/helpers/values';
export * from './-private/ember/modifiers';
