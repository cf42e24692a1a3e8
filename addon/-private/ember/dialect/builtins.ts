// The rest of the dialect, as compiled functions call it.
import { setComponentTemplate } from '@ember/component';
import { helper } from '@ember/component/helper';
import templateOnly from '@ember/component/template-only';
import { guidFor } from '@ember/object/internals';
import { precompileTemplate } from '@ember/template-compilation';
import { createPortal, jsx, type JsxElement, type Site } from '../../elements/element';
import { type FunctionComponent, internal } from '../../elements/types';
import { bindAction } from '../../helpers/functions';
import { useLayoutEffect } from '../../hooks/effects';
import { useMemo } from '../../hooks/memo';
import { currentInstance, isRenderingFunction } from '../../reconciler/current';
import { rootOf, rootsBySelf } from '../root';
import { isElement, type Props } from '../../values';
import { splitArguments } from './names';

export const Outlet = setComponentTemplate(
  precompileTemplate('{{outlet}}', { strictMode: true }),
  templateOnly(undefined, 'Outlet'),
);

export const outlet = (): JsxElement => jsx(Outlet, {});

/** What another library has made of a tag still needs the tag's site, if it is one of Ember's components. */
export const withSite = (made: unknown, type: unknown, site: Site): unknown =>
  isElement(made) && made.type === type ? jsx(type, made.props, made.key ?? undefined, site) : made;

/** What the target held goes once the children are in it. */
const Replacing = internal(({ target, children }: Props): unknown => {
  const earlier = useMemo(() => [...((target as Element).childNodes ?? [])], [target]);
  useLayoutEffect(() => earlier.forEach((node) => node.remove()), [earlier]);
  return createPortal(children, target as Element);
});

export const InElement = ({ target, children, replace }: Props): unknown =>
  target && (replace ? jsx(Replacing, { target, children }) : createPortal(children, target as Element));

export function action(self: unknown, ...args: unknown[]): unknown {
  const [positional, named] = splitArguments(args);
  return bindAction([self, ...positional], named);
}

export const uniqueId = helper(() => guidFor({}));

/** `{count && <b />}` shows nothing for 0 and NaN. */
export const hideZero = (value: unknown): unknown => (typeof value === 'number' && !value ? null : value);

/** `props`, where a component does not declare it. */
export const ownProps = (): Props => (currentInstance('`props`').node as JsxElement).props;

/** `this`, in the template of a class, a route or a test. */
export const ownThis = (): unknown => rootOf(currentInstance('`this`')).self;

/** The same, for a function with JSX that a handler may call too. */
export const thisIfRendering = (): unknown => (isRenderingFunction() ? ownThis() : undefined);

/** `this.args`, with the blocks that Ember leaves out of it. */
export const propsOf = (self?: { props?: Props; args?: Props }): Props | undefined =>
  rootsBySelf.get(self!)?.props ?? self?.props ?? self?.args;

/** The component of a class with `render()`. */
export const Render = internal((props: Props): unknown => {
  const self = ownThis() as { constructor: { template?: FunctionComponent }; render: FunctionComponent };
  const { template } = self.constructor;
  return (typeof template === 'function' ? template : self.render).call(self, props);
});

/** Who has an undeclared name that the browser defines too. */
export const ownerOf = (self: unknown, name: string): unknown => (self && name in Object(self) ? self : globalThis);
