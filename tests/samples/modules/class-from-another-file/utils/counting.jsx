import { Component } from 'react';
export default class Counting extends Component {
  state = { count: 1 };
  add = () => this.setState({ count: this.state.count + 1 });
}
