/* sample { props: { user: { name: 'Ann' } }, steps: [{ props: { user: { name: 1 } } }, { props: { user: { name: 'Bo' } } }] } */
import { Component } from 'react';
import Name from './template-that-throws-name';

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? /trim is not a function/.test(this.state.error.message).toString() : this.props.children;
  }
}

export default ({ user }) => (
  <Boundary key={user.name === 'Bo'}>
    <Name user={user} />
  </Boundary>
);
