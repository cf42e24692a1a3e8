/* sample { props: { step: 2, log }, steps: [{ click: 'button' }, { props: { step: 3 } }, { click: 'i' }] } */
import React, { createRef, PureComponent } from 'react';

class Label extends PureComponent<{ text: string; log: (text: string) => void }> {
  render() {
    this.props.log(`label ${this.props.text}`);
    return <b>{this.props.text}</b>;
  }
}

class Sign extends React.Component<{ text?: string }> {
  declare static defaultProps: object;
  render() {
    return <u>{this.props.text}</u>;
  }
}
Sign.defaultProps = { text: 'default' };

export default class Counter extends React.Component<{ step: number; log: (text: string) => void }> {
  state = { count: 0 };
  args = 'its own';
  #sign = createRef<Sign>();

  constructor(props: Counter['props']) {
    super(props);
    this.add = this.add.bind(this);
  }

  componentDidUpdate() {
    this.props.log(`updated ${this.state.count}`);
  }

  add() {
    this.setState({ count: this.state.count + this.props.step });
  }

  render() {
    const { log } = this.props;
    return (
      <p>
        <button onClick={this.add}>{this.state.count}</button>
        <i onClick={() => log(this.#sign.current instanceof Sign ? this.args : 'no instance')}>i</i>
        <Label text="fixed" log={log} />
        <Sign ref={this.#sign} />
      </p>
    );
  }
}
