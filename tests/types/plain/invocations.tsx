import Helper, { helper } from '@ember/component/helper';
import { concat } from '@ember/helper';
import { on } from '@ember/modifier';
import { applyModifier, asHelper } from 'ember-cli-jsx-templates';
import Modifier, { modifier } from 'ember-modifier';
import { pageTitle } from 'ember-page-title';

export const title = asHelper(pageTitle);
export const pad = asHelper(
  helper(([text, width]: [string, number?], { fill }: { fill?: string }) => text.padEnd(width ?? 2, fill)),
);
export const log = asHelper(helper(([text]: [string]) => console.log(text)));

class Money extends Helper {
  compute([amount]: [number], { currency }: { currency: 'EUR' | 'USD' }) {
    return `${amount} ${currency}`;
  }
}
const money = asHelper(Money);

const tooltip = modifier((element: HTMLElement, [text]: [string], { side }: { side?: 'top' | 'left' }) => {
  element.title = `${text} ${side}`;
});
const autofocus = modifier((element: HTMLElement) => element.focus());

class Play extends Modifier<{ Element: HTMLVideoElement; Args: { Positional: [number] } }> {
  modify(element: HTMLVideoElement, [rate]: [number]) {
    element.playbackRate = rate;
  }
}

const Bare = () => <p attributes />;
export const applied = applyModifier(tooltip, 'Hi');

export const accepted = [
  <p>
    {asHelper(pageTitle)('Shop')}
    {title('Shop', 'Cart', named({ prepend: true }))}
    {pad('a').trim()}
    {pad('a', 3)}
    {pad('a', named({ fill: '.' }))}
    {pad('a', undefined, named({ fill: '.' }))}
    {log('a')}
    {money(1, named({ currency: 'EUR' }))}
    {asHelper((n: number) => n + 1)(1).toFixed()}
    {asHelper(concat)('a', 1)}
  </p>,
  <p {...applyModifier(tooltip, 'Hi', named({ side: 'top' }))} {...applyModifier(autofocus)} />,
  <video {...applyModifier(Play, 2)} {...applyModifier(on, 'ended', () => {})} />,
  <Bare {...applied} />,
];

export const rejected = [
  // @ts-expect-error a mistyped argument
  title(1),
  // @ts-expect-error a missing argument
  pad(),
  // @ts-expect-error the result is text
  pad('a').toFixed(),
  // @ts-expect-error a misspelt named argument
  pad('a', named({ fil: '.' })),
  // @ts-expect-error without named(), the object would be positional
  money(1, { currency: 'EUR' }),
  // @ts-expect-error a missing named argument
  money(1),
  // @ts-expect-error a mistyped named argument
  money(1, named({ currency: 'GBP' })),
  // @ts-expect-error a name is no helper
  asHelper('page-title'),
  // @ts-expect-error a missing argument
  applyModifier(tooltip),
  // @ts-expect-error a mistyped named argument
  applyModifier(tooltip, 'Hi', named({ side: 'under' })),
  // @ts-expect-error the modifier needs a video
  <p {...applyModifier(Play, 2)} />,
];
