// `{...object}` on an element. What is written out stays an attribute; `jsx-props` applies the rest.
import { type Expr, literal, runtime } from '../../shared/ir';
import type { Context } from '../context';
import { property } from '../expressions/members';
import { lower } from '../lower';
import { type Entry, type Prop, SPLATTRIBUTES } from '../markup/attributes';
import { share } from '../share';
import { plain, type Value } from '../values';

export interface Spreading {
  props: Prop[];
  leftovers: Expr[];
  /** What a spread offers as the element's content. */
  children?: Value;
}

const isOverridable = (name: string) => name !== SPLATTRIBUTES && name !== 'children' && !name.startsWith('mod-');

function without(source: Value, names: string[], cx: Context): Expr {
  return names.length ? runtime('jsx-rest', [lower(source, cx), ...names.map(literal)]) : lower(source, cx);
}

export function applySpreads(written: Entry[], cx: Context): Spreading {
  if (written.every(({ name }) => name)) return { props: written as Prop[], leftovers: [] };
  const entries = written.map((entry) => (entry.name ? entry : { ...entry, value: share(entry.value, cx) }));
  const spreadsFrom = (index: number) => entries.slice(index).filter(({ name }) => !name);

  const props = entries.flatMap(({ name, value, node }, index): Prop[] => {
    if (name === undefined) return [];
    const later = spreadsFrom(index).map((spread) => spread.value);
    if (!later.length || !isOverridable(name)) return [{ name, value, node }];
    return [
      {
        name,
        node,
        value: plain(runtime('jsx-pick', [literal(name), ...[value, ...later].map((part) => lower(part, cx))])),
      },
    ];
  });

  const spreads = spreadsFrom(0);
  const names = props.map(({ name }) => name).filter(isOverridable);
  const last = spreads.at(-1)!;
  return {
    props,
    leftovers: spreads.map(({ value }) => without(value, names, cx)),
    children: property(last.value, 'children', last.node, cx),
  };
}
