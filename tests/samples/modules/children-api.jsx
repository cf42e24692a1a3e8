/* sample { props: { more: ['x', 'y'], log } } */
import { Children, cloneElement, createElement, Fragment, isValidElement } from 'react';
function Inspect({ children, log }) {
  const keys = (all) => all.map((child) => (isValidElement(child) ? child.key : child));
  log(
    Children.count(children),
    keys(Children.toArray(children)),
    Children.map(null, String),
    Children.count(undefined),
  );
  log(keys(Children.map(children, (child, index) => [child, <hr key={index} />])));
  log(keys(Children.map(children, (child) => <p key="own">{child}</p>)));
  Children.forEach(children, (child, index) => log(index, child?.type === Fragment || (child?.type ?? child)));
  return Children.map(children, (child) =>
    child?.type === 'b' ? cloneElement(child, { title: child.props.id }, child.props.children, '!') : child,
  );
}
export default ({ more, log }) => (
  <Inspect log={log}>
    <b id="first" tabIndex={0} hidden={false} style={{ top: 1 }}>
      a<i>{more[0]}</i>
    </b>
    {null}
    {more.map((word) => (
      <u key={`${word}:=`}>{word}</u>
    ))}
    text
    <></>
    {createElement('b', { id: 'made', key: 1 }, 'one', 'two')}
  </Inspect>
);
