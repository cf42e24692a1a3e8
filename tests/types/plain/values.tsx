import Component from '@glimmer/component';
import type { Renderable } from 'ember-cli-jsx-templates';
import {
  Children,
  cloneElement,
  createElement,
  createPortal,
  Fragment,
  isValidElement,
  type ReactElement,
} from 'ember-cli-jsx-templates/hooks';

const Tab = ({ title, children }: { title: string; children: Renderable }) => <p title={title}>{children}</p>;
class Dial extends Component<{ Args: { turns: number } }> {}
declare const tag: string;
declare const heading: 'h1' | 'h2';
declare const tab: ReactElement<{ title: string }>;

export const element = <b key="a" />;
export const parts: [boolean, string | null, unknown] = [element.type === Tab, element.key, element.props.title];

export function Tabs({ children }: { children: Renderable }) {
  Children.forEach(children, (child, index) => isValidElement(child) && child.props.title + index.toFixed());
  return [
    Children.map(children, (child) =>
      isValidElement<{ title: string }>(child) ? cloneElement(child, { title: child.props.title.trim() }) : child,
    ),
    Children.toArray(children).slice(Children.count(children) - 1),
    Children.only(children).key,
    Children.map([tab], (child) => child.props.title).join(),
  ];
}

export const accepted = [
  createElement('a', { href: '/', onClick: (event) => event.currentTarget.href }, 'text', <b />),
  createElement(Tab, { title: 'a', key: 1 }, 'text'),
  createElement(Tab, { title: 'a', children: 'text' }),
  createElement(Dial, { turns: 1 }),
  createElement(Fragment, null, 1, 2),
  createElement(tag, { id: 'a' }),
  createElement(heading, { id: 'a' }),
  cloneElement(<b />, { id: 'a' }, 'text'),
  createPortal(<p />, document.body, 'key'),
  <ul>
    {new Set([<li key="a" />])}
    {new Map([[1, 'a']]).values()}
  </ul>,
  <form action={(data) => data.get('name')}>
    <button formAction={async (data) => data.has('name')} />
    <input formAction="/save" formaction="/save" />
  </form>,
  <a
    onClick={(event) => {
      event.persist();
      return event.isDefaultPrevented() || event.isPropagationStopped() || event.nativeEvent.offsetX;
    }}
  />,
  <star-rating onRated={(event) => event.detail} onClick={(event) => event.clientX} online />,
];

export const rejected = [
  // @ts-expect-error another element's attribute
  createElement('p', { href: '/' }),
  // @ts-expect-error a mistyped prop
  createElement(Tab, { title: 1 }, 'text'),
  // @ts-expect-error a mistyped argument
  createElement(Dial, { turns: '1' }),
  // @ts-expect-error a mistyped prop
  cloneElement(tab, { title: 1 }),
  // @ts-expect-error the container may be null
  createPortal(<p />, document.querySelector('main')),
  // @ts-expect-error an element is not changed in place
  (element.key = 'b'),
  // @ts-expect-error an object of the same shape is no element
  <p>{{ type: 'b', key: null, props: {} }}</p>,
  // @ts-expect-error an iterable of what cannot be rendered
  <p>{new Set([{}])}</p>,
  // @ts-expect-error an action gets the form's data
  <form action={(event: SubmitEvent) => event} />,
  // @ts-expect-error only React's spelling takes a function
  <button formaction={() => {}} />,
  // @ts-expect-error only React's spelling adds to the event
  <a onclick={(event) => event.nativeEvent} />,
];
