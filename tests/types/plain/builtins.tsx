import Component from '@glimmer/component';
import { Fragment, memo, Outlet as ImportedOutlet } from 'ember-cli-jsx-templates';
import { useState } from 'ember-cli-jsx-templates/hooks';

declare function t(key: string, options?: { name: string }): string;
declare function format(options: Record<string, string>): string;

export const formatted = format(named({ style: 'long' }));

class Backing extends Component<{ Args: { id: number } }> {
  save(id: number, event: Event): [number, Event] {
    return [id, event];
  }
}

export function Paired(this: Backing, { onClose }: { onClose?: () => void }) {
  return (
    <Fragment>
      <button onClick={action(this.save, this.args.id)} onBlur={action('save')} onFocus={optional(onClose)} />
      {t('hi', named({ name: 'Ann' }))}
      {outlet()}
      <Outlet />
      <ImportedOutlet />
      <InElement target={document.body}>text</InElement>
      {/* @ts-expect-error no such member */}
      {this.missing}
      {/* @ts-expect-error a mistyped bound argument */}
      <button onClick={action(this.save, 'one')} />
      {/* @ts-expect-error a mistyped named argument */}
      {t('hi', named({ name: 1 }))}
      {/* @ts-expect-error no target */}
      <InElement>text</InElement>
    </Fragment>
  );
}

export const Counter = memo(() => {
  const [count, setCount] = useState(0);
  // @ts-expect-error the state is a number
  const wrong = () => setCount('1');
  return (
    <button onClick={() => setCount((n) => n + 1)} onBlur={wrong}>
      {count.toFixed()}
    </button>
  );
});
