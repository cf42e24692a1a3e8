import type { HelperCalls } from '../../dialect/helpers';
import type { JsxElement } from '../../elements/element';
import { type Component, nameOf } from '../../elements/wrappers';
import { Dependencies } from '../../glimmer';
import type { Effect } from '../../hooks/effects';
import { isElement } from '../../values';
import { renderAs } from '../current';
import { Instance, type Phase } from '../instance';
import { reconcile } from '../reconcile';
import { requestRender } from '../scheduler';

/** How often a component may set its own state while it renders. React allows as many. */
const MAX_PASSES = 25;

export class FunctionInstance extends Instance {
  private readonly hooks: { hook: string; state: unknown }[] = [];
  private nextHook = 0;
  private hasRendered = false;
  effects: Effect[] | undefined;
  /** Something that it shows has changed, beyond its props. */
  hasChanged = false;
  /** The tracked values that its body read. */
  dependencies: Dependencies | undefined;
  helpers: HelperCalls | undefined;
  /** For a context's provider, those who read it. */
  consumers: Set<FunctionInstance> | undefined;
  providers: Set<FunctionInstance> | undefined;
  isRendering = false;

  constructor(
    parent: Instance,
    readonly type: Component,
  ) {
    super(parent);
  }

  get name(): string {
    return `<${nameOf(this.type)}>`;
  }

  adapt(node: unknown): Instance | undefined {
    return isElement(node) && node.type === this.type ? this : undefined;
  }

  /** The state of the hook whose turn it is. `create` makes it, in the first render. */
  slot<State>(hook: string, create: () => State): State {
    const index = this.nextHook++;
    if (!this.hasRendered) this.hooks[index] = { hook, state: create() };
    const found = this.hooks[index];
    if (found?.hook !== hook) throw this.orderError(hook, found?.hook);
    return found.state as State;
  }

  private orderError(now: string | undefined, before: string | undefined): Error {
    return new Error(
      `${this.name} changed the order of its hooks: it called ${now ?? 'nothing'} where it last called ${before ?? 'nothing'}. ` +
        'Call hooks at the top of the component, before any return, and not in a condition or a loop.',
    );
  }

  /** Asks for a render, which is dropped again if no state turns out to differ. */
  invalidate(): void {
    if (this.isRendering) this.isDirty = true;
    else if (!this.isUnmounted) requestRender(this);
  }

  forceRender(): void {
    this.hasChanged = true;
    this.invalidate();
  }

  override receive(element: JsxElement): void {
    const previous = this.node as JsxElement | undefined;
    // As in React, `memo` goes on comparing with the props that it last rendered.
    const isSame = previous && (previous.props === element.props || this.type.compare?.(previous.props, element.props));
    super.receive(isSame ? previous : element);
  }

  protected render(element: JsxElement, previous: unknown): void {
    const result = this.callBody(element);
    const isNeeded = this.hasChanged || element !== previous;
    this.hasChanged = false;
    if (isNeeded) {
      if (this.effects?.some((effect) => effect.isDue)) this.markWork();
      reconcile(this, result);
    } else {
      this.hasDirtyBelow = true;
      this.descend();
    }
  }

  private callBody({ props }: JsxElement): unknown {
    let result: unknown;
    const pass = () => {
      this.isDirty = false;
      this.nextHook = 0;
      result = renderAs(this, this.type, props);
      if (this.nextHook < this.hooks.length) throw this.orderError(undefined, this.hooks[this.nextHook]!.hook);
      this.hasRendered = true;
      this.helpers?.finishRender();
    };
    const wasWatched = !!this.dependencies;
    this.isRendering = true;
    let passes = 0;
    do {
      if (++passes > MAX_PASSES) {
        throw new Error(`${this.name} sets its state in every render, without end. Set it in a handler or an effect.`);
      }
      this.dependencies = Dependencies.of(pass);
    } while (this.isDirty);
    this.isRendering = false;
    if (this.dependencies) this.root.watched.add(this);
    else if (wasWatched) this.root.watched.delete(this);
    return result;
  }

  override commit(phase: Phase): void {
    const { effects = [] } = this;
    if (phase === 'cleanUpLayout') {
      for (const effect of effects) effect.cleanUp('insertion');
      for (const effect of effects) effect.run('insertion');
    }
    for (const effect of effects) {
      if (phase === 'layout' || phase === 'passive') effect.run(phase);
      else effect.cleanUp(phase === 'cleanUpLayout' ? 'layout' : 'passive');
    }
  }

  protected override release(phase: Phase): void {
    if (this.effects) {
      for (const kind of phase === 'cleanUpLayout' ? (['insertion', 'layout'] as const) : (['passive'] as const)) {
        for (const effect of this.effects) effect.cleanUp(kind, true);
      }
    }
    if (this.dependencies) this.root.watched.delete(this);
    this.providers?.forEach((provider) => provider.consumers!.delete(this));
    this.helpers?.destroy();
  }
}
