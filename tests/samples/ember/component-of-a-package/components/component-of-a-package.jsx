/* sample { props: { log }, steps: [{ click: 'button' }],
   html: ['', ' calls=[["clicked"]]'].map((calls) => `<button class="old styled" id="go" style="top: 1px;">Go</button>${calls}`) } */
import { createElement } from 'react';
import OldButton from './component-of-a-package-button';

// As a component library's `component` or `as` prop works.
const Styled = ({ component, ...rest }) =>
  createElement(component, { className: 'styled', style: { top: 1 }, ...rest });

export default ({ log }) => <Styled component={OldButton} title="Go" id="go" onClick={() => log('clicked')} />;
