import { type Behaviour, defineModifier } from './define-modifier';
import { ElementProps, type Props } from './dom/element-props';
import { type Cleanup, listenerFor } from './dom/listen';
import { attachRef } from './dom/refs';
import { cssProperty, type Declarations, updateStyle } from './dom/style';

/** A modifier whose positional objects and named arguments merge into one set of props. */
/* @__NO_SIDE_EFFECTS__ */
function propsModifier(create: (element: Element) => Behaviour<Props>): object {
  return defineModifier((element) => {
    const { update, destroy } = create(element);
    return { update: ({ positional, named }) => update(Object.assign({}, ...positional, named) as Props), destroy };
  });
}

/** `{{style}}`, as ember-style-modifier has it: no units, and `!important` is honoured. */
export const style = propsModifier((element) => {
  let previous: Declarations | undefined;
  return {
    update(props) {
      const declarations: Declarations = new Map();
      for (const [key, value] of Object.entries(props)) {
        const [text, priority] = String(value ?? '').split(/!(important)/);
        declarations.set(cssProperty(key), [text!, priority]);
      }
      updateStyle(element, declarations, previous);
      previous = declarations;
    },
    destroy() {},
  };
});

function reactProps(element: Element, restores: boolean): Behaviour<Props> {
  const applied = new ElementProps(element, () => restores);
  let previous: Props | undefined;
  let detachRef: Cleanup | undefined;
  return {
    update(props) {
      applied.update(props);
      if (!previous && props['autoFocus']) (element as HTMLElement).focus();
      if (props['ref'] !== previous?.['ref']) {
        detachRef?.();
        detachRef = attachRef(props['ref'], element);
      }
      previous = props;
    },
    destroy() {
      applied.destroy();
      detachRef?.();
    },
  };
}

/** `{{jsx-props}}`: the React props that an attribute in a template cannot carry. */
export const jsxProps = propsModifier((element) => reactProps(element, false));

/** `{{jsx-controlled}}`: the same, and a control returns to its `value` or `checked` after each change. */
export const jsxControlled = propsModifier((element) => reactProps(element, true));

/** `{{jsx-on "onClick" handler}}`: one of React's handlers. Its listener stays while the handler changes. */
export const jsxOn = defineModifier((element) => {
  let handler: unknown;
  let stopListening: Cleanup | undefined;
  return {
    update({ positional }) {
      handler = positional[1];
      stopListening ??= listenerFor(positional[0], element.localName)(element, () => handler);
    },
    destroy: () => stopListening?.(),
  };
});
