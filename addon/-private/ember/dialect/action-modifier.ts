// `mod-action` in a function. Ember's own is a keyword, which JavaScript cannot reach.
import { bindAction } from '../../helpers/functions';
import type { Props } from '../../values';
import { defineModifier } from '../define-modifier';

const KEYS = ['alt', 'shift', 'meta', 'ctrl'] as const;

function isAllowed(event: Event, allowedKeys: unknown): boolean {
  const allowed = String(allowedKeys ?? '');
  if (allowed.includes('any')) return true;
  const isOtherButton =
    allowedKeys == null && /^(click|mouse|touch)/.test(event.type) && (event as MouseEvent).button > 0;
  return !isOtherButton && KEYS.every((key) => !(event as MouseEvent)[`${key}Key`] || allowed.includes(key));
}

/** Its first argument is the component's `this`. */
export const actionModifier = /* @__PURE__ */ defineModifier((element) => {
  let [args, options]: [unknown[], Props] = [[], {}];
  let type: string | undefined;
  function listener(event: Event): void {
    if (!isAllowed(event, options['allowedKeys'])) return;
    if (options['preventDefault'] !== false) event.preventDefault();
    if (options['bubbles'] === false) event.stopPropagation();
    bindAction(args, { target: options['target'] })();
  }
  return {
    update({ positional, named }) {
      [args, options] = [[...positional], { ...named }];
      if (type) element.removeEventListener(type, listener);
      type = String(options['on'] ?? 'click')
        .toLowerCase()
        .replace('doubleclick', 'dblclick');
      element.addEventListener(type, listener);
    },
    destroy: () => element.removeEventListener(type!, listener),
  };
});
