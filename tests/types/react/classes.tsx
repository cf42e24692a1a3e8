import { asComponent } from 'ember-cli-jsx-templates';
import React, { Component, createContext, createElement, createRef, memo, PureComponent } from 'react';

const Theme = createContext('light');

interface Props {
  label: string;
  step: number;
  children?: React.ReactNode;
}

export class Counter extends Component<Props, { count: number; note: string }, number> {
  static defaultProps = { step: 1 };
  static contextType = Theme;
  declare context: React.ContextType<typeof Theme>;
  state = { count: 0, note: '' };

  constructor(props: Props) {
    super(props);
  }

  static getDerivedStateFromError(error: Error) {
    return { note: error.message };
  }

  componentDidCatch(error: Error, info: React.ErrorInfo) {
    this.setState({ note: `${error.message} ${info.componentStack}` }, () => this.forceUpdate());
  }

  getSnapshotBeforeUpdate() {
    return window.scrollY;
  }

  componentDidUpdate(previous: Props, _state: unknown, scrollY: number) {
    if (previous.step !== this.props.step) window.scrollTo(0, scrollY);
  }

  add() {
    this.setState(({ count }, { step }) => ({ count: count + step }));
    // @ts-expect-error a mistyped field of the state
    this.setState({ count: '1' });
    // @ts-expect-error an unknown field
    this.setState({ total: 1 });
    // @ts-expect-error props cannot be changed
    this.props.step = 2;
    // @ts-expect-error an unknown member
    void this.args;
  }

  render() {
    return <p className={this.context.trim()}>{this.props.children}</p>;
  }
}

export class Each<T> extends PureComponent<{ items: T[]; children: (item: T) => React.ReactNode }> {
  render() {
    return this.props.items.map(this.props.children);
  }
}

export class Wrong extends React.Component {
  // @ts-expect-error an object cannot be rendered
  render() {
    return { a: 1 };
  }
}

export function withBorder<P extends object>(Inner: React.ComponentType<P>) {
  return function Bordered(props: P) {
    return [createElement(Inner, props), <Inner {...props} />];
  };
}

const counter = createRef<React.ComponentRef<typeof Counter>>();
const Any: React.ComponentType<Props> = Counter;
const Chosen = (Math.random() ? Counter : () => null) as React.ComponentType<Props>;
const [Remembered, Wrapped] = [memo(Counter), asComponent(Counter)];

export const accepted = [
  <Counter label="a" ref={counter} key="k" />,
  <Counter label="a" step={2} ref={(instance) => instance?.add()}>
    text
  </Counter>,
  <Each items={[1]}>{(n) => n.toFixed()}</Each>,
  <Any label="a" step={1} />,
  <Chosen label="a" step={1} />,
  <Remembered label="a" />,
  <Wrapped label="a" step={1} />,
  createElement(Counter, { label: 'a', ref: counter }, 'text'),
  counter.current?.add(),
];

export const rejected = [
  // @ts-expect-error a missing prop
  <Counter />,
  // @ts-expect-error a mistyped prop that has a default
  <Counter label="a" step="2" />,
  // @ts-expect-error an unknown prop
  <Counter label="a" other />,
  // @ts-expect-error the ref gets the instance
  <Counter label="a" ref={createRef<HTMLElement>()} />,
  // @ts-expect-error the item's type is inferred
  <Each items={['a']}>{(item) => item.toFixed()}</Each>,
  // @ts-expect-error a missing prop, of either kind of component
  <Chosen step={1} />,
];
