// What `jsx-template-to-hbs --plain` writes and says. tests/apps/samples.test.mjs renders the same templates.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, test } from 'node:test';
import Linter from 'ember-template-lint';
import * as prettier from 'prettier';
import { load } from '../../load.js';
import { root } from '../../scripts/setup.mjs';
import { emptyHost } from '../support/hosts.mjs';
import { ORDINARY, plainFixtures } from '../support/plain-samples.mjs';
import { samples } from '../support/samples.mjs';

const { compileFile } = load('compiler/compile');
const { Polisher } = load('blueprints/convert/polish');
const { report } = load('blueprints/convert/report');

const bare = emptyHost(`plain-${process.pid}`);
after(() => bare.remove('.'));

async function convert(source, { project = bare, providers = {}, mathHelpers = [], ...options } = {}) {
  const settings = { filename: 'a.tsx', output: 'hbs', readable: true, plain: { mathHelpers }, ...options };
  const { code, plain } = compileFile(source, settings);
  const polished = await new Polisher(project.folder).polish(code, 'a.hbs');
  const said = report('a.hbs', polished, plain, new Map(Object.entries(providers))).join('\n');
  return { code: polished.code, said };
}

const component = (jsx) => `export default ({ a, b, c, f }) => ${jsx};`;
const codeOf = async (jsx, options) => (await convert(component(jsx), options)).code.replace(/\s*\n\s*/g, ' ');

async function brokenRules(source) {
  const messages = await new Linter({ config: { extends: 'recommended' } }).verify({ source, filePath: 'a.hbs' });
  return [...new Set(messages.map(({ rule, message }) => rule ?? message))];
}

const IDIOMS = {
  '<p>{a && <hr />}</p>': '<p> {{#if @a}} <hr /> {{/if}} </p>',
  '<p>{!a && <hr />}</p>': '<p> {{#unless @a}} <hr /> {{/unless}} </p>',
  '<p>{!(a && b) && <hr />}</p>': '<p> {{#unless (and @a @b)}} <hr /> {{/unless}} </p>',
  '<p>{!a ? <hr /> : <br />}</p>': '<p> {{#if @a}} <br /> {{else}} <hr /> {{/if}} </p>',
  '<p>{a && a.isValid() ? 1 : 2}</p>': '<p>{{if (if @a (jsx-method @a "isValid")) 1 2}}</p>',
  '<p>{a || "none"} {b ?? 0}</p>': '<p>{{or @a "none"}} {{or @b 0}}</p>',
  '<p>{a ?? "none"}</p>': '<p>{{if (is-empty @a) "none" @a}}</p>',
  '<p>{a[0]} {a[b]} {-c} {c + 1}</p>': '<p>{{get @a 0}} {{get @a @b}} {{sub 0 @c}} {{add @c 1}}</p>',
  '<label htmlFor={a} title={`by ${b}`} />': '<label for={{@a}} title="by {{@b}}"></label>',
  '<img alt="" hidden={a} aria-busy={b} />': '<img alt="" hidden={{@a}} aria-busy="{{@b}}" />',
  '<p className={["x", a && "y"].filter(Boolean).join(" ")} />': `<p class="x {{if @a 'y'}}"></p>`,
  '<p style={{ top: a * 2, opacity: 1 }} />': '<p {{style top=(concat (mult @a 2) "px") opacity="1"}}></p>',
  '<p style={{ top: a }} />': '<p {{jsx-props style=(hash top=@a)}}></p>',
  '<a href={a}><button formAction={b} /></a>':
    '<a href={{@a}}> <button formaction={{jsx-attr @b "formaction"}} {{jsx-props formAction=@b}} ></button> </a>',
  '<a onClick={f} />': '<a {{on "click" @f}}></a>',
  '<a onClick={f.bind(null, a)} />': '<a {{on "click" (fn @f @a)}}></a>',
  '<a onClick={() => f(a)} />': '<a {{on "click" (fn @f @a)}}></a>',
  '<a onClick={(event) => { f(a.id, event); }} />': '<a {{on "click" (fn @f @a.id)}}></a>',
  '<a onClick={action(this.save, a)} />': '<a {{on "click" (fn this.save @a)}}></a>',
  '<a onClick={() => f?.()} />': '<a {{on "click" (optional @f)}}></a>',
  '<a onClick={a ? () => f(1) : undefined} />': '<a {{on "click" (optional (if @a (fn @f 1)))}}></a>',
  '<Card onSave={() => this.save(a)} size={{ w: 1 }} />': '<Card @onSave={{fn this.save @a}} @size={{hash w=1}} />',
  '<Card header={() => <hr />} />': '<Card> <:header> <hr /> </:header> </Card>',
  '<select value={a}><option>x</option></select>': '<select> <option selected={{eq @a "x"}}>x</option> </select>',
  '<ul>{(a ?? []).map((x) => <li key={x}>{x}</li>)}</ul>': '<ul> {{#each @a as |x|}} <li>{{x}}</li> {{/each}} </ul>',
  'Object.entries(a).map(([k, v]) => <p key={k}>{k}{v}</p>)': '{{#each-in @a as |k v|}} <p>{{k}}{{v}}</p> {{/each-in}}',
};

for (const [jsx, hbs] of Object.entries(IDIOMS)) test(jsx, async () => assert.equal(await codeOf(jsx), hbs));

test('a call uses what this app has', async () => {
  const jsx = '<p title={f(Math.round(a))} />';
  assert.equal(await codeOf(jsx, { mathHelpers: ['round'] }), '<p title={{@f (round @a)}}></p>');
  assert.match(await codeOf(jsx, { emberVersion: '3.28' }), /jsx-call @f \(jsx-method \(jsx-global "Math"\)/);
});

const WAITING = [
  '() => f(Date.now())',
  '(event) => f(event.target.value)',
  '(event) => f(event, a)',
  '() => { f(a); f(b); }',
  '() => alert(a)',
  'async () => f(a)',
];

for (const handler of WAITING) {
  test(`${handler} is no \`fn\`, and is refused`, () =>
    assert.rejects(codeOf(`<a onClick={${handler}} />`), { code: 'needs-javascript' }));
}

test('a note names its line in the result, and what is exact gets none', async () => {
  const jsx = '<div>{a > 1 && <hr />}{b && <p onClick={f} onKeyUp={() => c.save(1)} />}</div>';
  const { code, said } = await convert(component(jsx));
  const places = [...said.matchAll(/a\.hbs:(\d+) +(\S+)/g)];
  assert.deepEqual(
    places.map(([, , name]) => name),
    ['@b', '@f', 'fn', '@c.save'],
  );
  for (const [, line, name] of places) assert.ok(code.split('\n')[line - 1].includes(name));
});

test('each helper is listed with its package', async () => {
  const providers = { 'helpers/gt': 'ember-truth-helpers', 'helpers/or': 'my-app', 'helpers/t': 'ember-intl' };
  const { said } = await convert(component('<p>{a > 1 || b ? t("x") : a - 1}{b.trim()}</p>'), { providers });
  assert.deepEqual(said.match(/(?<=It needs ).*/g), [
    '`gt` from ember-truth-helpers.',
    '`jsx-method` from ember-cli-jsx-templates, since Ember has nothing like it.',
    '`or` from my-app (check that it agrees with ember-truth-helpers).',
    '`sub` from ember-math-helpers, which is not installed (ember-cli-jsx-templates stands in for it).',
    '`t` from ember-intl.',
  ]);
});

test("the project's Prettier settings are followed, and what its linter finds in the markup is reported", async (t) => {
  const project = emptyHost(`linted-${process.pid}`);
  t.after(() => project.remove('.'));
  project.write({
    '.prettierrc.json': '{ "tabWidth": 4 }',
    '.template-lintrc.cjs': `module.exports = { extends: 'recommended' };`,
  });
  fs.symlinkSync(`${root}/node_modules`, project.path('node_modules'), 'junction');
  const { code, said } = await convert(component('<div><p /><button>{a}</button></div>'), { project });
  assert.match(code, /^\{\{! template-lint-disable require-button-type \}\}\n<div>\n {4}<p>/);
  assert.match(said, /The markup breaks require-button-type/);
  assert.deepEqual(await brokenRules(code), []);
});

/** The samples' own markup breaks these, and no spelling of it would not. */
const ABOUT_MARKUP = [
  /^require-(button-type|iframe-title|input-label)$/,
  /^(link-href-attributes|no-(accesskey-attribute|invalid-interactive|invalid-link-text|positive-tabindex))$/,
  /^no-unsupported-role-attributes$/,
];
const ALSO_BREAKS = {
  'inner-html': ['no-triple-curlies'],
  'text-curlies': ['no-unbalanced-curlies'],
  'text-in-style': ['no-forbidden-elements', 'no-unnecessary-curly-strings'],
};

for (const { name, files, entry } of [...samples.filter(({ group }) => group === 'templates'), ...plainFixtures]) {
  test(`${name} passes the linter and Prettier`, async () => {
    const { code, said } = await convert(files[entry].replace(/^\/\* sample [^]*?\*\//, ''));
    assert.doesNotMatch(code, /\{\{~|~\}\}|jsx-(attr(?!.*"xlink:href)|truthy|not|concat|handler|keyed|nth|block)\b/);
    assert.ok(await prettier.check(code, { parser: 'glimmer' }));
    const isExcused = (rule) => name !== 'product' && ABOUT_MARKUP.some((pattern) => pattern.test(rule));
    assert.deepEqual((await brokenRules(code)).filter((rule) => !isExcused(rule)).sort(), ALSO_BREAKS[name] ?? []);
    if (ORDINARY[name]) assert.match(said, ORDINARY[name][0]);
  });
}

test('the manual shows what its example writes and says', async () => {
  const manual = fs.readFileSync(`${root}/docs/converting.md`, 'utf8');
  const [source, code, said] = [...manual.matchAll(/^```(?:jsx|hbs|text)\n([^]*?)\n```/gm)].map(([, text]) => text);
  const result = await convert(source.replace(/^\/\/.*/, ''));
  assert.equal(result.code.trim(), code);
  assert.equal(result.said.replaceAll('a.hbs', 'app/components/product.hbs'), said);
});
