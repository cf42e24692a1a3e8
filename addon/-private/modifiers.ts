import { type Behaviour, defineModifier } from './define-modifier';
import { type Cleanup, setProp } from './dom/set-prop';
import { cssProperty, cssValue, type Declarations, updateStyle } from './dom/style';

type Props = Record<string, unknown>;

/** A modifier whose positional objects and named arguments merge into one set of props. */
function propsModifier(create: (element: Element) => Behaviour<Props>): object {
  return defineModifier((element) => {
    const { update, destroy } = create(element);
    return { update: ({ positional, named }) => update(Object.assign({}, ...positional, named) as Props), destroy };
  });
}

function styleWriter(element: Element): (next: Declarations) => void {
  let previous: Declarations | undefined;
  return (next) => {
    updateStyle(element, next, previous);
    previous = next;
  };
}

/** `{{style}}`, as ember-style-modifier has it: no units, and `!important` is honoured. */
export const style = propsModifier((element) => {
  const write = styleWriter(element);
  return {
    update(props) {
      const declarations: Declarations = new Map();
      for (const [key, value] of Object.entries(props)) {
        const [text, priority] = String(value ?? '').split(/!(important)/);
        declarations.set(cssProperty(key), [text!, priority]);
      }
      write(declarations);
    },
    destroy() {},
  };
});

function reactDeclarations(object: unknown): Declarations {
  const declarations: Declarations = new Map();
  if (object && (typeof object !== 'object' || 'toHTML' in object)) {
    throw new TypeError('`style` takes an object, such as { color: "red" }');
  }
  for (const [key, value] of Object.entries(object || {})) {
    const property = cssProperty(key);
    declarations.set(property, [cssValue(property, value)]);
  }
  return declarations;
}

// These depend on the element's other props: a range's value on its max, a handler's event on its type.
const APPLIED_LAST = /^(value|default[VC]|ref|autoFocus|on[A-Z])/;

/** `{{jsx-props}}`: the React props that an attribute in a template cannot carry. */
export const jsxProps = propsModifier((element) => {
  const writeStyle = styleWriter(element);
  const cleanups = new Map<string, Cleanup>();
  let previous: Props | undefined;
  return {
    update({ style: styleObject, ...props }) {
      writeStyle(reactDeclarations(styleObject));
      props['dangerouslySetInnerHTML'] = (props['dangerouslySetInnerHTML'] as Props | undefined)?.['__html'];
      const changed = Object.keys({ ...previous, ...props })
        .filter((prop) => props[prop] !== previous?.[prop])
        .sort((a, b) => +APPLIED_LAST.test(a) - +APPLIED_LAST.test(b));
      for (const prop of changed) {
        cleanups.get(prop)?.();
        cleanups.set(prop, setProp(element, prop, props[prop], !previous));
      }
      previous = props;
    },
    destroy: () => cleanups.forEach((cleanup) => cleanup?.()),
  };
});
