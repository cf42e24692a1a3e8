// What every generated program has, around the components that are drawn for it.

export const HEAD = `import { Component, createContext, Fragment, memo, startTransition, Suspense, use, useContext, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
const Theme = createContext('none');
const ORDERS = [['a', 'b', 'c'], ['c', 'a'], [], ['b', 'c', 'd', 'a'], ['a', 'd']];
const FIXED = [0, 1, 2, 3];
const NEVER = new Promise(() => {});
// The compiler cannot see through this, so what it chooses between meets only at run time.
const pick = (n, ...choices) => choices[n % choices.length];
const live = new Set();
const heard = [];
const effects = [];
const note = (text) => void effects.push(text);
let step = 0;
let typed = 0;
let aside;

/** An id says where a component was written and in which step it was made. */
function useLife(name, n) {
  const [id] = useState(name + '@' + step);
  const [count, setCount] = useState(0);
  useLayoutEffect(() => {
    note('+L ' + id);
    return () => note('-L ' + id);
  }, [n, count]);
  useEffect(() => {
    const entry = { id, poke: () => setCount((old) => old + 1) };
    note('+E ' + id);
    live.add(entry);
    return () => void (note('-E ' + id), live.delete(entry));
  }, [n]);
  return [id, count];
}
const ref = (element) => note(element ? '+ref' : '-ref');
const hear = (name, stops) => (event) => {
  heard.push(name + ' ' + event.currentTarget.localName);
  if (stops) event.stopPropagation();
};

class Life extends Component {
  state = { id: this.props.at + '@' + step };
  shouldComponentUpdate({ n }) { return n !== 1 || this.props.n !== 1; }
  getSnapshotBeforeUpdate({ n }) { return note('snapshot ' + this.state.id) ?? n; }
  componentDidMount() { note('mount ' + this.state.id); }
  componentDidUpdate(props, state, n) { note('update ' + this.state.id + ' from ' + n); }
  componentWillUnmount() { note('unmount ' + this.state.id); }
  render() { return <u title={this.state.id}>{this.props.children}</u>; }
}
class Catch extends Component {
  state = { n: this.props.n };
  static getDerivedStateFromProps = ({ n }, state) => (n === state.n ? null : { n, error: undefined });
  static getDerivedStateFromError = (error) => ({ error });
  componentDidCatch(error) { note('caught ' + error.message); }
  render() { return this.state.error ? <s>{this.state.error.message}</s> : this.props.children; }
}
function Fail({ when, at }) {
  if (when) throw new Error(at);
  return 'whole';
}
const Wait = ({ when }) => (when ? use(NEVER) : 'there');
/** Portals share a target, unless one is within the other. */
const Depth = createContext(0);
function Far({ children }) {
  const depth = useContext(Depth);
  const target = aside.children[depth] ?? aside.appendChild(document.createElement('menu'));
  return <Depth value={depth + 1}>{createPortal(children, target)}</Depth>;
}
function Away({ children }) {
  const [target, setTarget] = useState(null);
  return <><q ref={setTarget} /><kbd onClick={hear('away')}>{target && createPortal(children, target)}</kbd></>;
}
`;

/** Across Ember's components, which render later, the same effects run, but not in the same order. */
export const tail = (leaf, { isOrdered, hasTransitions = false }) => `
const ${leaf} = memo(({ s, at, children }) => <b>{useLife(at, s[0]).join(':')} {useContext(Theme)}{children}</b>);
const Tree = memo(({ s }) => <><C0 s={s} at="a" /><C1 s={s} at="b"><C2 s={s} at="c" /></C1></>);

export default function Program({ s, log }) {
  const main = useRef(null);
  const [shown, setShown] = useState();
  const [moves] = useState({ seen: new WeakSet(), moved: [] });
  useEffect(() => {
    aside = main.current.lastChild;
    const observer = new MutationObserver((records) => {
      const removed = records.flatMap((record) => [...record.removedNodes]);
      moves.moved.push(...new Set(removed.filter((node) => moves.seen.has(node) && node.isConnected)));
    });
    observer.observe(main.current, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    step++;
    if (${hasTransitions} && shown && s[0] % 2) startTransition(() => setShown(s));
    else setShown(s);
  }, [s]);

  function poke() {
    step++;
    for (const { id, poke } of live) if (([...id].reduce((sum, letter) => sum + letter.charCodeAt(0), step) % 3) === 0) poke();
  }
  function report() {
    const elements = [...main.current.querySelectorAll('*')];
    // What is typed in an input stays for as long as its element does.
    for (const element of elements) if (element.localName === 'input') element.value ||= typed++;
    for (const element of elements) moves.seen.add(element);
    elements.forEach((element, index) => (index + step) % 4 || element.click());
    const moved = moves.moved.splice(0).map((element) => elements.indexOf(element)).sort();
    log(${isOrdered ? 'effects.splice(0)' : 'effects.splice(0).sort()'}, heard.splice(0), moved);
  }
  return <><button onClick={poke}>poke</button><a onClick={report}>report</a><main ref={main}>{shown && <Tree s={shown} />}<aside /></main></>;
}`;

const PANEL = `import { useDebugValue } from 'react';
export default function Panel({ n, children }) {
  useDebugValue(n);
  return n % 2 ? <dl title={n}>{children}</dl> : <>{children}<hr /></>;
}`;

const SHARED = {
  'components/generated-panel.jsx': PANEL,
  'components/generated-card.jsx': 'export default ({ onClick, children }) => <nav onClick={onClick}>{children}</nav>;',
};

export const EMBER_IMPORTS = `import Card from './generated-card';
import Frame from './generated-frame';
import Shell from './generated-shell';
`;

/** Components whose outermost nodes change, and a block that goes into a function. */
export const EMBER_FILES = {
  ...SHARED,
  'components/generated-frame.hbs': '{{#if @isOpen}}<ol>{{yield}}</ol>{{else}}shut{{/if}}<br>',
  'components/generated-shell.hbs': '<GeneratedPanel @n={{@n}}><em>{{yield}}</em></GeneratedPanel>',
};

/** The same for React. */
export const TWIN_FILES = {
  'components/generated-frame.jsx': `export default ({ isOpen, children }) => <>{isOpen ? <ol>{children}</ol> : 'shut'}<br /></>;`,
  'components/generated-shell.jsx': `import Panel from './generated-panel';
    export default ({ n, children }) => <Panel n={n}><em>{children}</em></Panel>;`,
};
