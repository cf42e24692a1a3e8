import {
  component,
  each,
  eachIn,
  fn,
  hash,
  helper,
  identity,
  Let,
  on,
  positional,
  show,
  truthy,
} from 'ember-cli-jsx-templates';

const Gate = component('gate');
const shout = helper<(text: string) => string>('text/shout');

export function Accepted({ names, stock }: { names?: Set<string>; stock: Record<string, number> | null }) {
  return (
    <Gate
      {...positional(truthy(names))}
      arg:key="id"
      block:header={(count) => <>{show(count)}</>}
      options={hash({ a: 1 })}
    >
      {each(names).map((name) => (
        <b key={identity(name)} {...on('keyup', (event) => event.key, { once: true })}>
          {shout(name)}
        </b>
      ))}
      {eachIn(stock).map(([name, count]) => name.repeat(count))}
      <Let value={2}>{(n) => n.toFixed()}</Let>
    </Gate>
  );
}

export const rejected = [
  // @ts-expect-error The items are text.
  each(['a']).map((name) => name.toFixed()),
  // @ts-expect-error The helper takes text.
  shout(1),
  // @ts-expect-error A click has no key.
  on('click', (event) => event.key),
  // @ts-expect-error The function takes a number.
  fn((id: number) => id, 'a'),
  // @ts-expect-error The value is a number.
  <Let value={2}>{(n) => n.trim()}</Let>,
];
