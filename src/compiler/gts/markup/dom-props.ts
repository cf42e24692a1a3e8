// All that an element takes from its props: attributes, listeners, and the rules of form fields.
import { eventOf, HANDLER_PROP, isCustomElement } from '../../../../addon/-private/dom/events/names';
import { BROWSER_GLOBALS } from '../../shared/markup/globals';
import { findAttribute } from '../../shared/markup/jsx-attributes';
import { isFunction, withoutTypes } from '../../shared/parse/nodes';
import { type Context, localOf } from '../context';
import { dialectAttribute } from '../dialect';
import { isNothing } from '../script/conditions';
import { namesForHandler } from '../script/naming';
import { codeOf, valueOf } from '../script/values';
import { isOnly, kindsOf } from '../types/kinds';
import { attributeOf, literalOf, type Receiver, setAttribute } from './attributes';
import { call, curlies } from './nodes';
import { type Prop, SPLAT, UNKNOWN_SPREAD } from './props';

const IGNORED = /^(key|children|suppressHydrationWarning|suppressContentEditableWarning)$/;
const DOES_NOT_BUBBLE = /^(load|error|invalid|toggle|play|pause|ended)$/;
const HEARS_ITSELF = /^(img|input|select|textarea|video|audio|source|iframe|details|dialog|link|object|embed|image|)$/;

/** A form hears `input`, which comes before `change`, so its fields must listen to the same event to be first. */
const hearsChangesAbove = ({ file }: Context) =>
  file.jsx.some((node) => findAttribute(node, 'onChange') && /^<(form|fieldset|div)\b/.test(file.textOf(node)));

function listenerOf({ name, node }: Prop, tag: string, inputType: unknown, cx: Context): string | undefined {
  if (isNothing(node)) return undefined;
  const [native, capture] = eventOf(name, tag, BROWSER_GLOBALS);
  // React's `onChange` runs for each keystroke, as `input` does.
  const isChoice = (tag === 'select' || /^(checkbox|radio|file)$/.test(String(inputType))) && !hearsChangesAbove(cx);
  const type = native === 'change' && !isChoice && !isCustomElement(tag) ? 'input' : native;
  const { code, kinds } = valueOf(node, cx, namesForHandler(withoutTypes(node), name));
  const handler = isOnly(kinds, 'function') ? code : call(cx.draft.use('optional'), code);
  const listener = call(cx.draft.use('on'), `"${type}"`, handler, ...(capture ? ['capture=true'] : []));
  if (DOES_NOT_BUBBLE.test(type) && !capture && !HEARS_ITSELF.test(tag)) cx.draft.note('bubbling', curlies(listener));
  return curlies(listener);
}

function refOf({ node }: Prop, hasSplat: boolean, cx: Context): string | undefined {
  if (localOf(node, cx)?.kind !== 'ref') return curlies(call(cx.draft.use('setRef'), codeOf(node, cx, ['handleRef'])));
  cx.draft.note('ref', SPLAT);
  return hasSplat ? undefined : SPLAT;
}

/** `value`, `checked` and their defaults. */
function fieldOf(
  prop: Prop,
  receiver: Receiver,
  isChoice: boolean,
  canChange: boolean,
  cx: Context,
): (string | undefined)[] {
  const { node } = prop;
  const name = /checked/i.test(prop.name) ? 'checked' : 'value';
  // A select has its value in its options, and a textarea in its text.
  const isInContent = receiver.tag !== 'input';
  if (prop.name !== name) {
    if (isInContent) return [];
    if (literalOf(node)) return [attributeOf({ name, node }, receiver, cx)];
    const code = codeOf(node, cx);
    // The field keeps what it first showed, and a reset takes the attribute.
    const first = `${name}=${curlies(call('unbound', code))}`;
    return [first, setAttribute(name, name === 'checked' ? call('if', code, '""') : code, cx)];
  }
  const attribute = isInContent ? undefined : attributeOf(prop, receiver, cx);
  const isControlled = canChange && (name === 'checked' || !isChoice) && !isOnly(kindsOf(node, cx), 'array', 'nullish');
  return [
    attribute,
    isControlled ? curlies(call(cx.draft.use('controlled'), `"${name}"`, codeOf(node, cx))) : undefined,
  ];
}

/** The attributes and modifiers, in the order in which they must be written. */
export function domProps(props: Prop[], receiver: Receiver, cx: Context): string[] {
  const { tag } = receiver;
  const written = (name: string) => {
    const prop = props.find((found) => found.name === name);
    return prop && literalOf(prop.node)?.value;
  };
  const inputType = written('type');
  const isChoice = /^(checkbox|radio|hidden|submit|button|reset|image)$/.test(String(inputType));
  const canChange = !written('multiple') && !written('disabled') && !(written('readOnly') && !isChoice);
  const hasSplat = props.some(({ name }) => name === SPLAT);
  const isField = ({ name }: Prop) =>
    /^(input|textarea|select)$/.test(tag) && /^(value|checked|default(Value|Checked))$/.test(name);

  const partsOf = (prop: Prop): (string | undefined)[] => {
    const { name, node } = prop;
    if (IGNORED.test(name)) return [];
    if (name === SPLAT) return [SPLAT];
    if (name === 'ref') return [refOf(prop, hasSplat, cx)];
    if (name === UNKNOWN_SPREAD) {
      const later = props.slice(props.indexOf(prop) + 1).filter((other) => !other.name.startsWith('...'));
      const except = [...(prop.taken ?? []), ...later.map((other) => other.name)].filter(
        (other) => !IGNORED.test(other),
      );
      return [curlies(call(cx.draft.use('spread'), codeOf(node, cx), ...except.map((other) => `"${other}"`)))];
    }
    const dialect = dialectAttribute(prop, receiver, cx);
    if (dialect) return [dialect];
    if (HANDLER_PROP.test(name) || (isCustomElement(tag) && /^on./.test(name)))
      return [listenerOf(prop, tag, inputType, cx)];
    if (name === 'autoFocus') return [curlies(call(cx.draft.use('focusIf'), codeOf(node, cx)))];
    if (isField(prop)) return fieldOf(prop, receiver, isChoice, canChange, cx);
    if (/^(form)?action$/i.test(name) && (isFunction(withoutTypes(node)) || kindsOf(node, cx).includes('function'))) {
      if (tag !== 'form')
        cx.file.refuse(node, 'A function as `formAction`', 'Give the form an `onSubmit`, and read `event.submitter`.');
      const submit = call(
        cx.draft.use('fn'),
        cx.draft.use('submitTo'),
        codeOf(node, cx, namesForHandler(node, 'onAction')),
      );
      return [curlies(call(cx.draft.use('on'), '"submit"', submit))];
    }
    return [attributeOf(prop, receiver, cx)];
  };

  // A range takes its value within the limits that it has by then, and `onChange` follows `onInput`.
  const hasOnInput = props.some(({ name }) => name === 'onInput');
  const comesLast = (prop: Prop) =>
    (inputType === 'range' && isField(prop)) || (prop.name === 'onChange' && hasOnInput);
  const ordered = [...props.filter((prop) => !comesLast(prop)), ...props.filter(comesLast)];
  const parts = ordered.flatMap(partsOf).filter((part) => part !== undefined);
  const isModifier = (part: string) => part.startsWith('{{');
  return [...parts.filter((part) => !isModifier(part)), ...parts.filter(isModifier)];
}

/** Tells the component's callers where their attributes go. */
export function noteSplat(
  props: Prop[],
  attributes: string[],
  tags: string[],
  cx: Context,
  inherited: string[] = [],
): void {
  if (!attributes.includes(SPLAT)) return;
  const place = props.find(({ name }) => name === SPLAT || name === 'ref')!.node;
  if (!cx.component)
    cx.file.refuse(
      place,
      "The caller's attributes, in JSX that is a value,",
      'Put them on an element of the returned JSX.',
    );
  const own = props.filter(({ name, isOptional }) => !isOptional && !name.startsWith('...')).map(({ name }) => name);
  cx.component.contract.addSplat({ tags, own: [...own, ...inherited] });
}
