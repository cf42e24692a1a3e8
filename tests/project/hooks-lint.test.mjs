import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { Linter } from 'eslint';
import reactHooks from 'eslint-plugin-react-hooks';

// The entry is read from the manual, so that the one which people copy is the one which is tested.
const manual = fs.readFileSync(new URL('../../docs/typescript.md', import.meta.url), 'utf8');
const [entry] = /^\{\n {2}files:[^]*?^\}/m.exec(manual);
const config = [
  { languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  new Function('reactHooks', `return ${entry}`)(reactHooks),
];

function brokenRules(body) {
  const source = `import { useEffect, useEffectEvent, useService, useState } from 'ember-cli-jsx-templates/hooks';
    export default function Card({ id }) { ${body}; return <p />; }`;
  return new Linter().verify(source, config, 'card.jsx').map(({ ruleId, message }) => ruleId ?? message);
}

test('a hook in a condition is reported', () => {
  assert.deepEqual(brokenRules('if (id) useState(0)'), ['react-hooks/rules-of-hooks']);
  assert.deepEqual(brokenRules(`if (id) useService('cart')`), ['react-hooks/rules-of-hooks']);
});

test('a missing dependency is reported', () => {
  assert.deepEqual(brokenRules('useEffect(() => console.log(id), [])'), ['react-hooks/exhaustive-deps']);
});

test('a setter and an effect event are known not to be dependencies', () => {
  const body = `const [, set] = useState(0);
    const tell = useEffectEvent(() => console.log(id));
    useEffect(() => { set(id); tell(); }, [id])`;
  assert.deepEqual(brokenRules(body), []);
});
