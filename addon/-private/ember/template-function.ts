// Ember renders a template as a template-only component. To its JSX callers it is the function that its file exports.
import templateOnly from '@ember/component/template-only';
import { argumentsNamedBy, manageLike } from './glimmer';
import { type Props, renderer, TEMPLATE } from '../values';

/** What the compiler has found out about a template. */
export interface Traits {
  /** It always shows its children, once, in an HTML element. */
  wrapsChildren?: boolean;
}

export type TemplateFunction = ((props: Props) => unknown) & { [TEMPLATE]?: Traits };

/** A caller may hand over any object, such as a model with getters, and the template reads it only later. */
function propsFrom(given: Props, component: object): Props {
  const props = { ...given };
  for (const argument of argumentsNamedBy(component)) {
    const name = argument.replace(/^jsx-/, '');
    if (!(name in props) && name in Object(given)) props[name] = given[name];
  }
  return props;
}

/** What `templateOnly()` is to a .gjs file. The caller sets its template. Ember manages it as it does `model`. */
/* @__NO_SIDE_EFFECTS__ */
export function templateFunction(name: string, traits: Traits = {}, model: object = templateOnly()): TemplateFunction {
  const component = (props: Props): unknown => {
    if (renderer.jsx) return renderer.jsx(component, propsFrom(props, component));
    throw new TypeError(`${name} is a template, which only a function component can call. Write <${name} />.`);
  };
  Object.defineProperties(component, { name: { value: name }, [TEMPLATE]: { value: traits } });
  return manageLike(model, component);
}
