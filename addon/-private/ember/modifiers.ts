import { writeProps } from '../dom/element-props';
import { listenOn } from '../dom/events/handlers';
import { listenAround, listenToNative } from '../dom/events/listen';
import { addModifierSource } from '../dom/events/sources';
import { CONTROLS, updateControl } from '../dom/form-controls';
import { attachRef, type Cleanup } from '../dom/refs';
import { cssProperty, type Declarations, updateStyle } from '../dom/style';
import type { Props } from '../values';
import { warnOfControl } from '../warnings';
import { type Behaviour, defineModifier } from './define-modifier';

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

/** Lets events find the element's handlers. Returns what stops that. */
function offerHandlers(element: Element, propOf: (name: string) => unknown): Cleanup {
  listenAround(element);
  return addModifierSource(element, { propOf });
}

function reactProps(element: Element, restores: boolean): Behaviour<Props> {
  const tag = element.localName;
  let previous: Props | undefined;
  let detachRef: Cleanup | undefined;
  const withdrawHandlers = offerHandlers(element, (name) => previous?.[name]);
  return {
    update(props) {
      const before = previous;
      writeProps(element, tag, (previous = props), before);
      if (CONTROLS.has(tag)) updateControl(element as HTMLInputElement, props, restores, !before);
      if (!before && props['autoFocus']) (element as HTMLElement).focus();
      if (props['ref'] !== before?.['ref']) {
        detachRef?.();
        detachRef = attachRef(props['ref'], element);
      }
    },
    destroy() {
      withdrawHandlers();
      detachRef?.();
    },
  };
}

/** `{{jsx-props}}`: the React props that an attribute in a template cannot carry. */
export const jsxProps = propsModifier((element) => reactProps(element, false));

/** `{{jsx-controlled}}`: the same, and a control returns to its `value` or `checked` after each change. */
export const jsxControlled = propsModifier((element) => reactProps(element, true));

/** `{{jsx-controlled-at}}`: the same for an <input> in a development build, which warns as React does. */
export const jsxControlledAt = propsModifier((element) => {
  const { update, destroy } = reactProps(element, true);
  let previous: Props | undefined;
  return {
    update({ 'jsx-frame': frame, ...props }) {
      update(props);
      const next = { type: (element as HTMLInputElement).type, ...props };
      if (previous) warnOfControl(previous, next, () => `\n    at ${frame}`);
      previous = next;
    },
    destroy,
  };
});

/* @__NO_SIDE_EFFECTS__ */
function handlerModifier(listen: (element: Element, prop: string) => void): object {
  return defineModifier((element) => {
    let [prop, handler]: unknown[] = [];
    return {
      update({ positional }) {
        if (!prop) listen(element, positional[0] as string);
        [prop, handler] = positional;
      },
      destroy: offerHandlers(element, (name) => (name === prop ? handler : undefined)),
    };
  });
}

/** `{{jsx-on "onChange" handler}}`: any of React's handlers. */
export const jsxOn = handlerModifier(listenOn);

/** `{{jsx-listen "onClick" handler}}`: one that is not derived, on a standard element. It needs far less code. */
export const jsxListen = handlerModifier((_element, prop) => listenToNative(prop));
