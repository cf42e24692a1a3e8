// Which classes of React's stay classes. The samples named class-* render them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../compiler.js';

const IMPORTS = "import React, { Component, PureComponent, useId } from 'react';";
const RENDER = 'render() { return <p>{this.props.a}</p> }';

const BECOMES = {
  template: [`export default class extends Component { ${RENDER} }`],
  function: [
    'export default class extends Component { render() { return <p>{useId()}</p> } }',
    'export default class extends Component { render(props) { return <p onClick={() => props.a} /> } }',
    [
      'export default class extends Component { render() { return <p onClick={() => this.a} /> } }',
      'app/templates/a.jsx',
    ],
  ],
  class: [
    `export default class extends PureComponent { ${RENDER} }`,
    `export default class extends React.Component { state = {}; ${RENDER} }`,
    `export default class A extends Component { ${RENDER} } A.defaultProps = { a: 1 };`,
    `class A extends Component { ${RENDER} } export default class extends A {}`,
    'export default class extends Component { render() { return <p>{this.context}</p> } }',
    [`export default class extends Component { componentDidMount() {} ${RENDER} }`, 'app/templates/a.jsx'],
  ],
};

for (const [expected, examples] of Object.entries(BECOMES)) {
  for (const [source, filename = 'app/components/a.jsx'] of examples.map((example) => [example].flat())) {
    test(`a ${expected}: ${source}`, () => {
      const { kind, code } = compile(IMPORTS + source, { filename });
      assert.equal(kind === 'hbs' ? 'template' : /^class /m.test(code) ? 'class' : 'function', expected);
    });
  }
}
