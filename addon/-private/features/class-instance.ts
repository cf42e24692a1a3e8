// A React class on the page: its lifecycle, in React 19's order, and its part as an error boundary.
import { DEBUG } from '@glimmer/env';
import { type JsxElement, withDefaults } from '../elements/element';
import { areShallowEqual, type Context } from '../elements/types';
import { attemptFor, describeError } from '../reconciler/errors';
import { hot } from '../reconciler/hot';
import type { ErrorInfo, Instance, Phase } from '../reconciler/instance';
import { ComponentInstance, SUSPENDED } from '../reconciler/instances/component';
import { reconcile } from '../reconciler/reconcile';
import { AttachedRef } from '../reconciler/ref';
import type { Render } from '../reconciler/render';
import { requestRecovery } from '../reconciler/scheduler';
import { outsideTransition } from '../reconciler/transition';
import { UpdateQueue } from '../reconciler/update-queue';
import type { Props } from '../values';

type State = Props | null;

export interface ReactComponent {
  props: Props;
  state: State;
  context: unknown;
  isPureReactComponent?: boolean;
  render(): unknown;
  shouldComponentUpdate?(props: Props, state: State, context: unknown): unknown;
  getSnapshotBeforeUpdate?(props: Props, state: State): unknown;
  componentDidMount?(): void;
  componentDidUpdate?(props: Props, state: State, snapshot: unknown): void;
  componentWillUnmount?(): void;
  componentDidCatch?(error: unknown, info: ErrorInfo): void;
}

interface ReactClass {
  new (props: Props, context: unknown): ReactComponent;
  contextType?: Context;
  getDerivedStateFromProps?(props: Props, state: State): State | undefined;
  getDerivedStateFromError?(error: unknown): State | undefined;
}

/** `update` is what `setState` takes. */
interface Action {
  update?: unknown;
  kind?: 'force' | 'error';
}

const NO_CONTEXT = {};
const SKIPPED = Symbol('skipped');

const instances = new WeakMap<object, ClassInstance>();

/** Nothing while its constructor runs, when React too ignores `setState`. */
export const updaterOf = (component: object): ClassInstance | undefined => instances.get(component);

const merged = (state: State, part: unknown): State => (part == null ? state : { ...state, ...part });

export class ClassInstance extends ComponentInstance {
  declare readonly type: ReactClass;
  component!: ReactComponent;
  private queue!: UpdateQueue<State, Action>;
  private readonly ref = new AttachedRef(this);
  /** What `componentDidUpdate` is due with. */
  private previous: { props: Props; state: State; snapshot?: unknown } | undefined;
  private callbacks: (() => void)[] = [];
  private hasMounted = false;
  private mustRender = false;
  private hasNewError = false;
  /** It has caught an error and has yet to show its fallback. An error in that goes to the next boundary. */
  isRecovering = false;

  constructor(parent: Instance, { type }: JsxElement) {
    super(parent, type);
  }

  setState(update: unknown, callback?: () => void, kind?: Action['kind']): void {
    const later = () => {
      this.callbacks.push(callback!);
      this.markWork();
    };
    this.queue.add({ update, kind }, callback && later);
  }

  forceUpdate(callback?: () => void): void {
    this.setState(null, callback, 'force');
  }

  /** The methods that React calls only for a class that has none of their successors. */
  private callLegacy(name: string, ...args: unknown[]): void {
    const { component } = this;
    if (this.type.getDerivedStateFromProps || component.getSnapshotBeforeUpdate) return;
    const { state } = component;
    for (const method of [name, `UNSAFE_${name}`])
      (Reflect.get(component, method) as () => void)?.apply(component, args as []);
    if (component.state === state) return;
    const assigned = component.state;
    component.state = state;
    this.setState(() => assigned);
  }

  private nextState(props: Props, render: Render): State {
    return this.queue.process((state, { update, kind }) => {
      if (kind) this.mustRender = true;
      if (kind === 'error') this.hasNewError = true;
      return merged(state, typeof update === 'function' ? update.call(this.component, state, props) : update);
    }, render);
  }

  private derivedState(props: Props, state: State, render: Render): State {
    const { getDerivedStateFromProps: derive } = this.type;
    const derived = merged(state, derive?.(props, state));
    if (derived !== state) this.queue.replace(derived, render);
    return derived;
  }

  private mount(props: Props, context: unknown, render: Render): void {
    const component = (this.component = new this.type(props, context));
    this.queue = new UpdateQueue(this, component.state ?? null);
    instances.set(component, this);
    Object.assign(component, { props, context, state: this.derivedState(props, this.queue.state, render) });
    this.callLegacy('componentWillMount');
    component.state = this.nextState(props, render);
  }

  /** Says whether it has to render. */
  private update(props: Props, context: unknown, hasNewProps: boolean, render: Render): boolean {
    const { component } = this;
    const old = { props: component.props, state: component.state };
    this.mustRender ||= this.hasChanged || this.isForced;
    if (hasNewProps || this.hasChanged) this.callLegacy('componentWillReceiveProps', props, context);
    const before = this.queue.state;
    let state = this.nextState(props, render);
    if (!hasNewProps && state === before && !this.mustRender) return false;
    state = this.derivedState(props, state, render);
    const shouldUpdate =
      this.mustRender ||
      (component.shouldComponentUpdate
        ? !!component.shouldComponentUpdate(props, state, context)
        : !component.isPureReactComponent || !areShallowEqual(old.props, props) || !areShallowEqual(old.state, state));
    if (shouldUpdate) this.callLegacy('componentWillUpdate', props, state, context);
    render.assign(component, { props, state, context });
    if (shouldUpdate && this.hasMounted && !this.previous) render.assign(this as unknown as Props, { previous: old });
    return shouldUpdate;
  }

  private propsOf({ props }: JsxElement): Props {
    if (!('ref' in props)) return withDefaults(this.type, props);
    const { ref, ...rest } = props;
    return withDefaults(this.type, rest);
  }

  protected render(element: JsxElement, render: Render, previous: JsxElement | undefined): void {
    const { contextType, getDerivedStateFromError } = this.type;
    const hasNewProps = element.props !== previous?.props;
    this.hasChanged = this.mustRender = this.hasNewError = false;
    const context = contextType ? this.readContext(contextType, render) : NO_CONTEXT;
    const props = hasNewProps ? this.propsOf(element) : this.component.props;
    let result: unknown = SKIPPED;
    // What the lifecycle methods set is taken by this same render.
    this.isRendering = true;
    try {
      if (!previous) this.mount(props, context, render);
      if (!previous || this.update(props, context, hasNewProps, render)) result = null;
    } finally {
      this.isRendering = this.isDirty = false;
    }
    if (result !== SKIPPED && (getDerivedStateFromError || !this.hasNewError))
      result = this.run(() => this.callRender(render), render);
    if (result === SUSPENDED) return;
    if (this.hasNewError) {
      render.assign(this as ClassInstance, { isRecovering: true });
      // Nothing of what failed is kept, even where the fallback looks the same.
      reconcile(this, null, render);
    }
    this.guard(render, () => (result === SKIPPED ? super.descend(render) : reconcile(this, result, render)));
    if (result !== SKIPPED && this.component.getSnapshotBeforeUpdate) render.addSnapshot(() => this.takeSnapshot());
  }

  /** React does not render again at once for a `setState` in `render()`, but afterwards. */
  private callRender(render: Render): unknown {
    const result = this.component.render();
    if (this.isDirty) render.add({ apply: () => this.invalidate() });
    this.isDirty = false;
    return result;
  }

  override descend(render: Render): void {
    this.guard(render, () => super.descend(render));
  }

  private get canCatch(): boolean {
    return !this.isRecovering && !!(this.type.getDerivedStateFromError ?? this.component.componentDidCatch);
  }

  private guard(render: Render, renderChildren: () => void): void {
    if (!this.canCatch) return renderChildren();
    const count = render.changes.length;
    try {
      renderChildren();
    } catch (error) {
      if (render.at === this) throw error;
      const info = describeError(error, render.at);
      render.rollBack(count);
      this.isRendering = true;
      this.queueError(error, info);
      this.isRendering = false;
      this.receive(this.node, render);
    }
  }

  private queueError(error: unknown, info: ErrorInfo): void {
    const { getDerivedStateFromError: derive } = this.type;
    const tell = () => {
      this.root.reportCaught(error, info);
      this.component.componentDidCatch?.(error, info);
    };
    if (DEBUG) hot.didFail?.(this);
    this.setState(() => derive?.(error), tell, 'error');
  }

  override catchError(error: unknown, info: ErrorInfo, isBeforeEffects: boolean): boolean {
    if (!this.canCatch) return false;
    outsideTransition(() => this.queueError(error, info));
    if (isBeforeEffects) requestRecovery(this);
    return true;
  }

  private takeSnapshot(): void {
    const { previous, component } = this;
    if (previous)
      previous.snapshot = attemptFor(this, () => component.getSnapshotBeforeUpdate!(previous.props, previous.state));
  }

  override apply(): void {
    super.apply();
    this.markWork();
  }

  override commit(phase: Phase, isHidden = false): void {
    const { component, previous } = this;
    if (phase === 'layout' && !isHidden) {
      this.previous = undefined;
      if (!this.hasMounted) attemptFor(this, () => component.componentDidMount?.());
      else if (previous)
        attemptFor(this, () => component.componentDidUpdate?.(previous.props, previous.state, previous.snapshot));
      this.hasMounted = true;
      for (const callback of this.callbacks.splice(0)) attemptFor(this, () => callback.call(component));
    }
    if (phase === 'cleanUpLayout') this.isRecovering = false;
    if (!isHidden) this.ref.commit(phase, (this.committed as JsxElement).props['ref'], component);
  }

  override disconnect(phase: Phase): void {
    if (phase !== 'cleanUpLayout' || !this.hasMounted) return;
    this.hasMounted = false;
    this.ref.detach();
    attemptFor(this, () => this.component.componentWillUnmount?.());
  }
}
