/* sample { props: { log }, pause: 30, steps: ['render', 'layout', 'effect', 'ref', 'fallback', 'transition', 'action'].flatMap((name) => [{ click: `[name=${name}]` }, { click: 'a' }]) } */
import { Component, useEffect, useLayoutEffect, useState, useTransition } from 'react';

class Boundary extends Component {
  state = { error: null };
  static getDerivedStateFromError = (error) => ({ error });
  componentDidCatch(error, { componentStack }) {
    this.props.log(this.props.name, error.message, /at (Vase|Cracked)/.test(componentStack));
  }
  render() {
    const { error } = this.state;
    if (error?.message === 'fallback' && this.props.name === 'inner') return <Cracked />;
    return error ? <a onClick={() => this.setState({ error: null })}>{error.message}</a> : this.props.children;
  }
}

const fail = (message) => {
  throw new Error(message);
};

function Cracked() {
  fail('cracked');
}
Cracked.displayName = 'Cracked';

function Vase({ log }) {
  const [fault, setFault] = useState('');
  const [, start] = useTransition();
  if (fault === 'render' || fault === 'fallback') fail(fault);
  useLayoutEffect(() => void (fault === 'layout' && fail(fault)));
  useEffect(() => void (fault === 'effect' && fail(fault)));
  useEffect(() => () => log('cleaned up'), [log]);
  return (
    <form
      action={() => Promise.reject(new Error('action'))}
      ref={(form) => void (form && fault === 'ref' && fail(fault))}
    >
      {['render', 'layout', 'effect', 'ref', 'fallback'].map((name) => (
        <button key={name} name={name} type="button" onClick={() => setFault(name)} />
      ))}
      <button name="transition" type="button" onClick={() => start(async () => fail('transition'))} />
      <button name="action" />
    </form>
  );
}
Vase.displayName = 'Vase';

export default ({ log }) => (
  <Boundary name="outer" log={log}>
    <Boundary name="inner" log={log}>
      <Vase log={log} />
    </Boundary>
    <input defaultValue="beside" />
  </Boundary>
);
