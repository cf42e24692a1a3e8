import { Component } from 'react';
export default class extends Component {
  state = { count: 0 };
  render() {
    return (
      <i onClick={() => this.setState({ count: this.props.step })}>
        {this.state.count} {word} {location.protocol}
      </i>
    );
  }
}
