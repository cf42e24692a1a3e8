// React's types, as the ones that Glint and the DOM have for the same things.
import * as t from '@babel/types';

/** Gives the local name of one of `@glint/template`'s types. */
type Glint = (name: string) => string;

const EVENTS =
  /^(Animation|Clipboard|Composition|Drag|Focus|Input|Keyboard|Mouse|Pointer|Submit|Toggle|Touch|Transition|UI|Wheel)Event/;

/** All the attributes of an element, which `...attributes` now takes. */
export const isAttributesType = (name: string, [argument]: string[]): boolean =>
  /(Attributes|HTMLProps|SVGProps)$/.test(name) || (/^ComponentProps/.test(name) && /^['"]/.test(argument ?? ''));

export function replacementFor(name: string, args: string[], glint: Glint): string {
  const [first = 'unknown', second] = args;
  if (/Event(Handler)?$/.test(name) || name === 'Synthetic') {
    const event =
      name === 'EventHandler'
        ? first
        : (EVENTS.exec(name)?.[0] ?? (/^Synthetic/.test(name) && second) ?? 'Event') || 'Event';
    return name.endsWith('Handler') ? `((event: ${event}) => void)` : event;
  }
  if (isAttributesType(name, args)) return 'Record<string, unknown>';
  const component = (hasBlock = /\bchildren\b/.test(first)) =>
    `${glint('ComponentLike')}<{ Args: ${args[0] ?? 'Record<string, unknown>'}${hasBlock ? '; Blocks: { default: [] }' : ''} }>`;
  switch (name) {
    case 'ReactNode':
    case 'Renderable':
    case 'ReactElement':
    case 'ReactPortal':
    case 'JsxElement':
    case 'Element':
      return glint('ContentValue');
    case 'FC':
    case 'FunctionComponent':
    case 'ComponentType':
    case 'JSXElementConstructor':
      return component();
    case 'ElementType':
      return `(string | ${component(true)})`;
    case 'CSSProperties':
      return 'Record<string, string | number | null | undefined>';
    case 'IntrinsicElements':
      return 'HTMLElementTagNameMap';
    case 'Key':
      return '(string | number | bigint)';
    case 'PropsWithChildren':
    case 'PropsWithoutRef':
      return args[0] ?? 'object';
    case 'Listener':
      return `((event: ${first}) => void)`;
    case 'Dispatch':
      return `((action: ${first}) => void)`;
    case 'SetStateAction':
      return `(${first} | ((previous: ${first}) => ${first}))`;
    case 'SetState':
      return `((action: ${first} | ((previous: ${first}) => ${first})) => void)`;
    case 'RefObject':
    case 'MutableRefObject':
      return `{ current: ${first} }`;
    case 'Ref':
    case 'ForwardedRef':
    case 'RefCallback':
      return `({ current: ${first} | null } | ((element: ${first} | null) => unknown) | null)`;
    case 'Booleanish':
      return "(boolean | 'true' | 'false')";
    case 'Numeric':
      return '(number | `${number}`)';
    case 'AriaRole':
    case 'HTMLInputTypeAttribute':
    case 'HTMLAttributeAnchorTarget':
    case 'InputType':
      return 'string';
    default:
      return /^(ComponentProps|PropsOf)/.test(name) ? 'Record<string, unknown>' : 'unknown';
  }
}

/** The last name in `React.JSX.Element`. */
export const lastNameOf = (name: t.Node): string =>
  t.isTSQualifiedName(name)
    ? name.right.name
    : t.isMemberExpression(name)
      ? lastNameOf(name.property)
      : (name as t.Identifier).name;

export const firstNameOf = (name: t.Node): string =>
  t.isTSQualifiedName(name)
    ? firstNameOf(name.left)
    : t.isMemberExpression(name)
      ? firstNameOf(name.object)
      : (name as t.Identifier).name;
