/* sample { props: { n: 1, log }, steps: [{ props: { n: 2 } }, { click: 'b' }, { props: { n: 3 } }, { click: 'i' }, { props: { n: 0 } }] } */
import { Component, createContext, createRef, PureComponent, useEffect, useLayoutEffect } from 'react';

const Unit = createContext('none');
let log;

class Modern extends Component {
  static contextType = Unit;
  static defaultProps = { label: 'size' };
  static getDerivedStateFromProps = ({ n }, { clicks }) => (log('derive', n, clicks), { twice: n * 2 });
  state = { clicks: 0 };
  shouldComponentUpdate = ({ n }) => (log('should', n), n !== 3);
  getSnapshotBeforeUpdate = () => document.querySelector('#root b').textContent;
  componentDidMount = () => log('mounted', this.context);
  componentDidUpdate = (props, state, snapshot) => log('updated', props.n, state.clicks, snapshot);
  componentWillUnmount = () => log('unmounting', document.querySelector('#root b').textContent);
  click = () => {
    this.setState({ clicks: 5 }, () => log('first callback', this.state.clicks));
    this.setState(({ clicks }, { n }) => ({ clicks: clicks + n }));
    log('still', this.state.clicks);
  };
  render() {
    return <b onClick={this.click}>{[this.props.label, this.state.twice, this.state.clicks, this.context].join()}</b>;
  }
}

function Legacy(props) {
  Component.call(this, props);
  this.state = { seen: [] };
}
Legacy.prototype = Object.assign(Object.create(Component.prototype), {
  UNSAFE_componentWillMount() {
    this.setState({ seen: [this.props.n] });
  },
  UNSAFE_componentWillReceiveProps({ n }) {
    this.setState(({ seen }) => ({ seen: [...seen, n] }));
  },
  UNSAFE_componentWillUpdate: ({ n }, { seen }) => log('will update', n, seen.length),
  render() {
    return this.state.seen.join();
  },
});

class Still extends PureComponent {
  render() {
    log('pure', this.props.isBig);
    return null;
  }
}

const modern = createRef();

export default function Classes({ n, log: given }) {
  log = given;
  useLayoutEffect(() => log('layout', modern.current instanceof Modern));
  useEffect(() => log('effect'));
  return (
    <Unit value="km">
      {n > 0 && <Modern n={n} ref={modern} />}
      <Legacy n={n} />
      <Still isBig={n > 2} />
      <i onClick={() => modern.current.forceUpdate()}>force</i>
    </Unit>
  );
}
