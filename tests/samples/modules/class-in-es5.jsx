/* sample { props: { start: 1 }, steps: [{ click: 'b' }] } */
import { Component } from 'react';
export default function Counter(props) {
  Component.call(this, props);
  this.state = { count: this.props.start };
}
function render() {
  return <b onClick={() => this.setState({ count: this.state.count + this.props.start })}>{this.state.count}</b>;
}
Counter.prototype = Object.create(Component.prototype);
Counter.prototype.render = render;
