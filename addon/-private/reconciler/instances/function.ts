// A function component, or one of the wrappers that stand for one.
import { jsx, type JsxElement } from '../../elements/element';
import { areShallowEqual, CONSUMER, FORWARD_REF, isWrapper, LAZY, MEMO, type Memo } from '../../elements/types';
import type { Effect } from '../../hooks/effects';
import { refuse } from '../../unsupported';
import type { Props } from '../../values';
import { currentRender } from '../current';
import type { Instance, Phase } from '../instance';
import { reconcile } from '../reconcile';
import type { Render } from '../render';
import { ComponentInstance, SUSPENDED } from './component';

export class FunctionInstance extends ComponentInstance {
  hooks: { hook: string; state: unknown }[] | undefined = undefined;
  private nextHook = 0;
  private hasRendered = false;
  /** Its last render was not skipped, so its effects count. */
  private isUsed = false;
  effects: Effect[] | undefined = undefined;

  constructor(parent: Instance, type: unknown) {
    super(parent, type);
    if ((type as Props)[Symbol.toStringTag] !== 'AsyncFunction') return;
    refuse(`The async component <${this.name}>`, 'Give a promise to `use`, or load the data in a route.');
  }

  override slot<State>(hook: string, create: () => State): State {
    const index = this.nextHook++;
    if (!this.hasRendered) (this.hooks ??= [])[index] = { hook, state: create() };
    const found = this.hooks?.[index];
    if (found?.hook !== hook) throw this.orderError(hook, found?.hook);
    return found.state as State;
  }

  private orderError(now: string | undefined, before: string | undefined): Error {
    return new Error(
      `<${this.name}> changed the order of its hooks: it called ${now ?? 'nothing'} where it last called ${before ?? 'nothing'}. ` +
        'Call hooks at the top of the component, before any return, and not in a condition or a loop.',
    );
  }

  private hasSameProps(previous: Props, next: Props): boolean {
    if (previous === next) return true;
    const { $$typeof, compare } = this.type as Memo;
    if ($$typeof !== MEMO) return false;
    return compare ? compare(previous, next) && previous['ref'] === next['ref'] : areShallowEqual(previous, next);
  }

  override receive(element: JsxElement, render: Render): void {
    const previous = this.node as JsxElement | undefined;
    render.at = this;
    // As in React, `memo` goes on comparing with the props that it last rendered.
    super.receive(previous && this.hasSameProps(previous.props, element.props) ? previous : element, render);
  }

  private callBody({ props, site }: JsxElement): unknown {
    const { type } = this;
    if (!isWrapper(type)) return (type as (props: Props) => unknown)(props);
    switch (type.$$typeof) {
      case FORWARD_REF: {
        const { render } = type;
        if (!('ref' in props)) return render(props, null);
        const { ref = null, ...rest } = props;
        return render(rest, ref);
      }
      case CONSUMER:
        return (props['children'] as (value: unknown) => unknown)(this.readContext(type._context, currentRender()));
      default:
        return jsx(type.$$typeof === LAZY ? type._init(type._payload) : (type as Memo).type, props, undefined, site);
    }
  }

  protected render(element: JsxElement, render: Render, previous: unknown): void {
    this.hasChanged = false;
    const result = this.run(() => {
      this.nextHook = 0;
      const returned = this.callBody(element);
      const missing = this.hooks?.[this.nextHook];
      if (missing) throw this.orderError(undefined, missing.hook);
      this.hasRendered = true;
      return returned;
    }, render);
    if (result === SUSPENDED) return;
    this.isUsed = this.hasChanged || this.isForced || element !== previous;
    if (this.isUsed) reconcile(this, result, render);
    else this.descend(render);
  }

  override apply(): void {
    super.apply();
    if (!this.effects || !this.isUsed) return;
    for (const effect of this.effects) if (effect.takeRendered()) this.markWork();
  }

  override commit(phase: Phase, isHidden = false): void {
    const { effects = [] } = this;
    if (phase === 'cleanUpLayout') {
      for (const effect of effects) effect.cleanUpIfDue('insertion');
      effects.every((effect) => effect.runIfDue('insertion'));
    }
    if (isHidden) return;
    if (phase === 'layout' || phase === 'passive') effects.every((effect) => effect.runIfDue(phase));
    else for (const effect of effects) effect.cleanUpIfDue(phase === 'cleanUpLayout' ? 'layout' : 'passive');
  }

  override disconnect(phase: Phase): void {
    if (!this.effects) return;
    for (const effect of this.effects) effect.disconnect(phase === 'cleanUpLayout' ? 'layout' : 'passive');
  }

  protected override destroy(): void {
    super.destroy();
    if (this.effects) for (const effect of this.effects) effect.disconnect('insertion');
  }
}
