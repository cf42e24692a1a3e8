/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` matches the props and state of every class */
import type { WithoutSymbols } from '../components';
import type { GlintInstance } from '../glint';
import type { Renderable } from '../renderable';
import type { Context } from './context';

type Nothing = Record<never, never>;

export interface ErrorInfo {
  componentStack?: string | null;
}

export interface ComponentLifecycle<Props, State, Snapshot = any> {
  componentDidMount?(): void;
  shouldComponentUpdate?(nextProps: Readonly<Props>, nextState: Readonly<State>, nextContext: any): boolean;
  getSnapshotBeforeUpdate?(previousProps: Readonly<Props>, previousState: Readonly<State>): Snapshot | null;
  componentDidUpdate?(previousProps: Readonly<Props>, previousState: Readonly<State>, snapshot?: Snapshot): void;
  componentWillUnmount?(): void;
  /** Hears of an error below, once the fallback is on the page. */
  componentDidCatch?(error: Error, info: ErrorInfo): void;
  UNSAFE_componentWillMount?(): void;
  UNSAFE_componentWillReceiveProps?(nextProps: Readonly<Props>, nextContext: any): void;
  UNSAFE_componentWillUpdate?(nextProps: Readonly<Props>, nextState: Readonly<State>, nextContext: any): void;
}

/** Some of the state, or nothing. `Pick` keeps `undefined` out of a field that does not allow it. */
type Update<State, Name extends keyof State> = Pick<State, Name> | State | null;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-unused-vars -- for optional methods, and Glint's symbols */
export interface Component<Props = Nothing, State = Nothing, Snapshot = any>
  extends ComponentLifecycle<Props, State, Snapshot>, GlintInstance<Props> {}

/** React's class. Ember can invoke it, and its blocks are among its `props`. */
export class Component<Props = Nothing, State = Nothing, Snapshot = any> {
  /** Its value becomes `this.context`. Write `declare context: ContextType<typeof Theme>` to give that a type. */
  static contextType?: Context<any> | undefined;
  constructor(props: Props, context?: any);
  readonly props: Readonly<Props>;
  state: Readonly<State>;
  context: unknown;
  setState<Name extends keyof State>(
    update: Update<State, Name> | ((state: Readonly<State>, props: Readonly<Props>) => Update<State, Name>),
    onCommit?: () => void,
  ): void;
  forceUpdate(onCommit?: () => void): void;
  render(): Renderable;
}
/* eslint-enable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-unused-vars */

/** Skips a render when each prop, and each field of the state, is the same. */
export class PureComponent<Props = Nothing, State = Nothing, Snapshot = any> extends Component<
  Props,
  State,
  Snapshot
> {}

export type ComponentState = any;
export type GetDerivedStateFromProps<Props, State> = (props: Readonly<Props>, state: State) => Partial<State> | null;
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- React's type has both parameters
export type GetDerivedStateFromError<Props, State> = (error: any) => Partial<State> | null;

export interface ComponentClass<Props = Nothing, State = ComponentState> {
  new (props: Props, context?: any): WithoutSymbols<Component<Props, State>>;
  contextType?: Context<any> | undefined;
  defaultProps?: object | undefined;
  displayName?: string | undefined;
  getDerivedStateFromProps?: GetDerivedStateFromProps<Props, any> | undefined;
  getDerivedStateFromError?: GetDerivedStateFromError<Props, any> | undefined;
}

export {};
