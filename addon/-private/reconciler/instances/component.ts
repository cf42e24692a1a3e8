// What functions and classes have in common.
import type { JsxElement } from '../../elements/element';
import { type Context, nameOf } from '../../elements/types';
import { Dependencies } from '../../ember/tracking';
import { isElement, isThenable } from '../../values';
import { renderAs } from '../current';
import { Instance } from '../instance';
import type { Render } from '../render';
import { requestRender } from '../scheduler';
import type { Transition } from '../transition';
import { ProviderInstance } from './provider';

/** How often a component may set its own state while it renders. React allows as many. */
const MAX_PASSES = 25;

/** What its body gives if it has to wait for a promise. */
export const SUSPENDED = Symbol('suspended');

/** What lasts from one render of a body to the next, apart from its hooks. */
export interface Resource {
  finishRender(): void;
  destroy(): void;
}

interface Subscription {
  provider: ProviderInstance | undefined;
  /** As of the last commit. */
  value: unknown;
}

export abstract class ComponentInstance extends Instance {
  isRendering = false;
  /** Something that it reads has changed, which only running its body can tell of. */
  isForced = false;
  /** In this render, its state or a context has turned out to differ. */
  hasChanged = false;
  /** The tracked values that its body read. */
  dependencies: Dependencies | undefined = undefined;
  private nextDependencies: Dependencies | undefined = undefined;
  helpers: Resource | undefined = undefined;
  private subscriptions: Map<Context, Subscription> | undefined = undefined;

  constructor(
    parent: Instance,
    readonly type: unknown,
  ) {
    super(parent);
  }

  override get name(): string {
    return nameOf(this.type);
  }

  adapt(node: unknown): Instance | undefined {
    return isElement(node) && node.type === this.type ? this : undefined;
  }

  /** The state of the hook whose turn it is. `create` makes it, in the first render. */
  slot<State>(hook: string, _create: () => State): State {
    throw new Error(`<${this.name}> is a class, and cannot call ${hook}. Call hooks in a function component.`);
  }

  /** Asks for a render, which is dropped again if nothing turns out to differ. */
  invalidate(transition?: Transition): void {
    if (this.isRendering) this.isDirty = true;
    else if (transition) transition.instances.add(this);
    else requestRender(this);
  }

  forceRender(): void {
    this.isForced = true;
    this.invalidate();
  }

  readContext(context: Context, render: Render): unknown {
    const known = this.subscriptions?.get(context);
    const provider = known ? known.provider : ProviderInstance.above(this, context);
    const value = provider ? (provider.node as JsxElement).props['value'] : context._currentValue;
    if (known && Object.is(known.value, value)) return value;
    if (known) this.hasChanged = true;
    render.add({
      apply: () => {
        (this.subscriptions ??= new Map()).set(context, { provider, value });
        provider?.consumers.add(this);
      },
    });
    return value;
  }

  /** Runs a body until it stops setting its own state. */
  protected run(body: () => unknown, render: Render): unknown {
    let result: unknown;
    const pass = () => {
      this.isDirty = false;
      result = renderAs(this, render, body);
      this.helpers?.finishRender();
    };
    this.isRendering = true;
    try {
      let passes = 0;
      do {
        if (++passes > MAX_PASSES) {
          throw new Error(
            `<${this.name}> sets its state in every render, without end. Set it in a handler or an effect.`,
          );
        }
        this.nextDependencies = Dependencies.of(pass);
      } while (this.isDirty);
      return result;
    } catch (thrown) {
      if (!isThenable(thrown)) throw thrown;
      // Its siblings go on, so that they can start to load too.
      let above = this.parent!;
      while (!above.catchPromise) above = above.parent!;
      above.catchPromise(thrown);
      return SUSPENDED;
    } finally {
      this.isRendering = this.isDirty = false;
    }
  }

  override apply(): void {
    super.apply();
    this.isForced = false;
    if (this.dependencies === this.nextDependencies) return;
    this.dependencies = this.nextDependencies;
    this.root.watch(this);
  }

  override revert(): void {
    super.revert();
    this.nextDependencies = this.dependencies;
    if (this.isUnmounted) this.helpers?.destroy();
  }

  protected override destroy(): void {
    if (this.dependencies) this.root.watched.delete(this);
    this.subscriptions?.forEach(({ provider }) => provider?.consumers.delete(this));
    this.helpers?.destroy();
  }
}
