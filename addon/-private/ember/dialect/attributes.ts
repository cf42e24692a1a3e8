// `<div attributes>` in a function.
import type { JsxElement, Site } from '../../elements/element';
import { currentInstance } from '../../reconciler/current';
import { ATTRIBUTES, MODIFIERS, type Props } from '../../values';

/** The props of a component that the dialect also makes HTML attributes and modifiers. */
export function attributesAmong(props: Props, site: Site | undefined): Props {
  const isAttribute = (name: string) =>
    /^(class$|(aria|data|attr|mod)-)/.test(name) || (name === 'style' && site?.style);
  return Object.fromEntries(Object.entries(props).filter(([name]) => isAttribute(name)));
}

/** The attributes that the rendering component was given, by Ember or by another function, as props to spread. */
export function ownAttributes(): Props {
  const { node, parent } = currentInstance('`attributes`');
  const { props, site } = node as JsxElement;
  // What Ember passes as an argument, such as `@class`, is no attribute.
  if (parent === props[ATTRIBUTES]) return { [ATTRIBUTES]: parent };
  const { class: given, 'attr-class': forwarded, ...attributes } = attributesAmong(props, site);
  // Under this name it adds to the element's own `class`.
  if (given || forwarded) attributes['attr-class'] = [given, forwarded].filter(Boolean).join(' ');
  for (const mark of [ATTRIBUTES, MODIFIERS]) if (props[mark]) attributes[mark] = props[mark];
  return attributes;
}
