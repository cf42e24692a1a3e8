// What `hbs-template-to-jsx` writes and says. tests/apps/samples.test.mjs renders its results.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { compile } from '../../compiler.js';
import { load } from '../../load.js';
import { bin, root } from '../../scripts/setup.mjs';
import { handlebarsFiles } from '../support/handlebars-samples.mjs';
import { emptyHost, PACKAGE } from '../support/hosts.mjs';

const { toJsx } = load('blueprints/to-jsx/blueprint');

let projects = 0;

/** Runs the blueprint on a project that holds these files. */
async function convert(t, files, { path = 'app', ember = '6.4.0', addons = [], isAddon = false, ...flags } = {}) {
  const host = emptyHost(`to-jsx-${process.pid}-${projects++}`);
  t.after(() => host.remove('.'));
  const pkg = { name: 'shop', devDependencies: { 'ember-source': ember } };
  host.write({ 'package.json': JSON.stringify(pkg), '.prettierrc': '{ "singleQuote": true }', ...files });
  const lines = [];
  const project = {
    root: host.folder,
    pkg,
    addons: addons.map((folder) => ({
      root: host.path(folder),
      pkg: JSON.parse(host.read(`${folder}/package.json`)),
      addons: [],
    })),
    isEmberCLIAddon: () => isAddon,
    config: () => ({ modulePrefix: 'shop', podModulePrefix: 'shop/pods' }),
  };
  const ui = { writeLine: (line) => lines.push(line), writeWarnLine: (line) => lines.push(line) };
  const error = await toJsx
    .install({ project, ui, args: ['hbs-template-to-jsx', path], ...flags })
    .catch((reason) => reason);
  return { host, said: lines.join('\n'), error: error?.message };
}

const oneLine = (code) => code.replace(/\s*\n\s*/g, ' ');

/** Each template, and what its result must hold. */
async function assertWritten(t, idioms, others, options) {
  const files = Object.keys(idioms).map((source, at) => [`app/components/case-${at}.hbs`, source]);
  const { host, error } = await convert(t, { ...others, ...Object.fromEntries(files) }, options);
  assert.equal(error, undefined);
  Object.values(idioms).forEach((expected, at) => {
    const code = oneLine(host.read(`app/components/case-${at}.jsx`));
    assert.ok(code.includes(expected), `${code}\ndoes not hold\n${expected}`);
  });
}

test('React’s own form is written where it means the same', (t) =>
  assertWritten(t, {
    '<label class="a" for="b" tabindex="0">c</label>': '<label className="a" htmlFor="b" tabIndex="0"> c </label>',
    '<p style="margin-top: 0;color:red"></p>': "<p style={{ marginTop: '0', color: 'red' }} />",
    '<p>{{#if (eq @a 1)}}<b></b>{{/if}}</p>': '{ a }) { return <p>{a === 1 && <b />}</p>',
    '<p>{{#unless (or (gt @a 1) (not @b))}}<b></b>{{/unless}}</p>': '{!(a > 1 || !truthy(b)) && <b />}',
    '<p>{{if @a "yes"}}</p>': "{truthy(a) && 'yes'}",
    '<p class="a {{@b}} {{if @c "d"}}"></p>': "className={`a ${b ?? ''} ${truthy(c) ? 'd' : ''}`}",
    '<a {{on "click" @f}} {{on "change" @g}}></a>': "<a onClick={f} {...on('change', g)} />",
    '<p>{{#each @a key="id" as |b|}}<i></i>{{/each}}</p>': 'each(a).map((b) => ( <i key={b?.id} /> ))',
    '<p>{{#if (has-block)}}{{yield}}{{else}}none{{/if}}</p>': "{children ?? 'none'}",
    '<p>{{yield 1 to="header"}}</p>': '{ header }) { return <p>{header?.(1)}</p>',
    '{{#let @a.b as |default|}}<p>{{default}}</p>{{/let}}': 'const defaultValue = a?.b; return <p>',
    '<Ui::Card @open={{true}} @key="id" class="a" />': '<UiCard open arg:key="id" class="a" />',
    '<div>{{{@a}}}</div>': '<div dangerouslySetInnerHTML={{ __html: a }} />',
    '{{! About it. }}\n<p>{{!-- Within. --}}</p>':
      '/* About it. */ export default function Case13() { return <p>{/* Within. */}</p>',
  }));

test('white space goes only where it cannot show', (t) =>
  assertWritten(
    t,
    {
      '<ul>\n  <li>\n    a\n  </li>\n  <li>b</li>\n</ul>\n': '<ul> <li>a</li> <li>b</li> </ul> );',
      '<p>\n  <a>\n    a\n  </a>\n  <b>b</b>\n</p>': '<a>a</a> <b>b</b>',
      '<b></b>\n': "<b />{' '}",
      '<Panel>\n  a\n</Panel>\n<Panel />\n': '<Panel>a</Panel> <Panel /> </>',
      '<p><Unknown>\n  a\n</Unknown></p>': '<Unknown> a </Unknown>',
      '<Listing>a  b</Listing>': '<Listing>{`a  b`}</Listing>',
    },
    { 'app/components/panel.hbs': '<div>{{yield}}</div>', 'app/components/listing.hbs': '<pre>{{yield}}</pre>' },
  ));

test('the app says what a name is', (t) =>
  assertWritten(
    t,
    {
      '<p>{{eq @a 1}}</p>': "const eq = helper('eq');",
      '<p>{{from-addon a=1}}</p>': '<FromAddon a={1} />',
      '<p>{{in-pod}}</p>': '<InPod />',
      '<p>{{now}} {{title}}</p>': '{show(now())} {show(this.title)}',
      '<p>{{from-nowhere a=1}}</p>': "invoke('from-nowhere', named({ a: 1 }))",
    },
    {
      'app/helpers/eq.js': '',
      'app/helpers/now.js': '',
      'app/pods/components/in-pod/component.js': '',
      'node_modules/kit/package.json': '{ "name": "kit" }',
      'node_modules/kit/app/components/from-addon.js': '',
    },
    { ember: '3.20.0', addons: ['node_modules/kit'] },
  ));

test('a result converts back to the Handlebars that it came from', async (t) => {
  const source =
    '<ul class="a {{@b}}">{{#each @rows key="id" as |row|}}<li>{{row.name}}</li>{{else}}<li>{{#unless @c}}<Ui::None @key="k" />{{/unless}}</li>{{/each}}</ul>';
  const { host } = await convert(t, { 'app/components/list.hbs': source });
  assert.equal(compile(host.read('app/components/list.jsx'), { filename: 'list.jsx' }).code, source);
});

test('--plain lists each place where Ember’s meaning is lost', async (t) => {
  const source = '<div>\n{{#if @on}}<p title={{@a}}>{{@b}}</p>{{/if}}\n{{#each @rows as |row|}}<hr>{{/each}}\n</div>\n';
  const { host, said } = await convert(t, { 'app/components/a.hbs': source }, { plain: true });
  const lines = host.read('app/components/a.jsx').split('\n');
  assert.doesNotMatch(lines.join('\n'), /import/);
  const placeOf = (message) =>
    lines[new RegExp(`${message}.*\\n +app/components/a\\.jsx:(\\d+)`).exec(said)[1] - 1].trim();
  assert.equal(placeOf('An empty array'), '{on && <p title={a}>{b}</p>}');
  assert.equal(placeOf('Only an array'), '{rows?.map((_row, index) => (');
  assert.equal(placeOf('by identity'), '<hr key={index} />');
  assert.match(
    said,
    /A boolean no longer shows.*\n.* {2}\{\{@b\}\}[^]*a boolean in this attribute.*\n.* {2}title=\{\{@a\}\}/,
  );
});

const REFUSED = {
  '<p>\n  <b>\n</p>': /:3:1: .*Closing tag/,
  '<p>\n{{a b=}}</p>': /:2:\d+: .*Expecting/,
  '<p>\n {{partial "old"}}</p>': /:2:2: .*A partial[^]*Instead: Make it a component/,
  '<p>\n<script src="/a.js"></script></p>': /:2:1: .*<script>/,
  '<p>\n\n{{user.name}}</p>': /:3:3: .*Nothing defines `user`/,
  '<p x.y="1"></p>': /:1:4: .*`x\.y`/,
  '<a\n href={{{@a}}}></a>': /:2:2: .*triple curlies/,
  '<a\n {{action "go"}}></a>': /:2:2: .*`action`/,
};

test('a file that cannot convert is left, with its line and the reason', async (t) => {
  const files = Object.fromEntries(Object.keys(REFUSED).map((source, at) => [`app/components/bad-${at}.hbs`, source]));
  const { host, error } = await convert(t, { ...files, 'app/components/good.hbs': '<p></p>' });
  Object.entries(REFUSED).forEach(([source, pattern], at) => {
    assert.match(error, new RegExp(`bad-${at}\\.hbs${pattern.source}`));
    assert.equal(host.read(`app/components/bad-${at}.hbs`), source);
    assert.ok(!host.has(`app/components/bad-${at}.jsx`));
  });
  assert.match(error, /\(not-convertible\)[^]*\n1 converted, 0 skipped, 8 failed\.$/);
  assert.ok(host.has('app/components/good.jsx') && !host.has('app/components/good.hbs'));
});

test('a template that other files depend on is left', async (t) => {
  const files = {
    'app/templates/-row.hbs': '<p></p>',
    'app/templates/index.hbs': '{{partial "row"}}',
    'app/templates/components/base.hbs': '<p></p>',
    'app/components/other.js': "import layout from '../templates/components/base';",
    'app/templates/components/own.hbs': '<p></p>',
    'app/components/own.js': "import layout from '../templates/components/own';",
  };
  const { host, error } = await convert(t, files, { ember: '3.20.0' });
  assert.match(error, /-row\.hbs is a partial, used at app\/templates\/index\.hbs:1/);
  assert.match(error, /base\.hbs is used as a layout at app\/components\/other\.js:1/);
  assert.ok(host.has('app/templates/components/own.jsx'));
});

test('a template that was rendered in a classic component gets a class', async (t) => {
  const files = {
    'app/templates/components/a.hbs': '{{name}}',
    'app/pods/components/b/template.hbs': 'b',
    'app/components/c.hbs': 'c',
  };
  const { host } = await convert(t, files, { ember: '3.16.0' });
  for (const file of ['components/a.js', 'pods/components/b/component.js'])
    assert.match(host.read(`app/${file}`), /@ember\/component/);
  assert.ok(!host.has('app/components/c.js'));
  const features = { 'config/optional-features.json': '{ "template-only-glimmer-components": true }' };
  assert.ok(!(await convert(t, { ...files, ...features }, { ember: '3.16.0' })).host.has('app/components/a.js'));
});

test('an in-repo addon gets the dependency that builds its JSX', async (t) => {
  const files = {
    'lib/kit/package.json': '{ "name": "kit" }',
    'lib/kit/addon/components/a.hbs': '<p></p>',
    'blueprints/x/files/app/a.hbs': '<%= a %>',
  };
  const { host, error } = await convert(t, files, { path: '.', addons: ['lib/kit'] });
  assert.equal(error, undefined);
  assert.ok(host.has('lib/kit/addon/components/a.jsx') && host.has('blueprints/x/files/app/a.hbs'));
  assert.ok(PACKAGE in JSON.parse(host.read('lib/kit/package.json')).dependencies);
});

test('the options keep, print, skip and move', async (t) => {
  const files = { 'app/components/a.hbs': '<p>new</p>' };
  const left = ({ host }) => fs.readdirSync(host.path('app/components'));
  const printed = await convert(t, files, { path: 'a', dryRun: true });
  assert.match(printed.said, /would write app\/components\/a\.jsx:[^]*<p>new<\/p>/);
  assert.deepEqual(left(printed), ['a.hbs']);
  assert.deepEqual(left(await convert(t, files, { path: 'a', remove: false })), ['a.hbs', 'a.jsx']);
  assert.deepEqual(left(await convert(t, files, { path: 'a', newPath: 'app/components/b.tsx' })), ['b.tsx']);
  const skipped = await convert(t, { ...files, 'app/components/a.jsx': 'old' }, { rewrite: false });
  assert.equal(skipped.host.read('app/components/a.jsx'), 'old');
  assert.match(skipped.said, /0 converted, 1 skipped/);
  assert.match((await convert(t, { ...files, 'app/components/a.tsx': 'old' })).error, /two-templates/);
});

const TYPED = {
  'app/templates/components/dial.hbs':
    '<p title={{@label}}>{{this.turns}}{{#if @isOpen}}{{yield this.turns}}{{/if}}</p>',
  'app/components/dial.ts': `import Component from '@glimmer/component';
    interface Signature { Args: { label: string; isOpen?: boolean }; Blocks: { default: [number] } }
    export default class Dial extends Component<Signature> { turns: number = 0; }`,
  'app/templates/post.hbs':
    '<h1>{{this.title}}</h1>{{#each @model.tags key="id" as |tag|}}<b>{{tag.name}}</b>{{/each}}',
  'app/components/knob.hbs': '<p>{{this.turns}}</p>',
  'app/components/knob.ts': `import Component from '@glimmer/component';
    export default class Knob extends Component { turns: number = 0; }`,
  'app/controllers/post.ts': "export default class Post { title: string = ''; }",
};

test('in a TypeScript project the results have types, which tsc accepts', async (t) => {
  const compilerOptions = {
    ...{ strict: true, skipLibCheck: true, target: 'es2022', module: 'preserve', types: ['ember-source/types'] },
    ...{ jsx: 'preserve', jsxImportSource: PACKAGE },
  };
  const samples = Object.entries(handlebarsFiles).filter(([file]) => !/generated|actions|before-octane/.test(file));
  const { host, error } = await convert(t, {
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['app/**/*.ts*'] }),
    'node_modules/.keep': '',
    ...Object.fromEntries(samples.map(([file, source]) => [`app/${file}`, source])),
    ...TYPED,
  });
  assert.equal(error, undefined);
  const dial = oneLine(host.read('app/templates/components/dial.tsx'));
  assert.match(
    dial,
    /this: Dial, \{ label, isOpen, children \}: TemplateProps<Dial>.*<p title=\{label\}> \{this\.turns\} \{isOpen && /,
  );
  assert.match(
    oneLine(host.read('app/templates/post.tsx')),
    /model\?: \{ tags\?: \{ name\?: unknown; id\?: string \| number \}\[\] \}.*this: PostController/,
  );

  fs.symlinkSync(root, host.path(`node_modules/${PACKAGE}`), 'junction');
  for (const name of ['ember-source', '@glimmer'])
    fs.symlinkSync(bin(name), host.path(`node_modules/${name}`), 'junction');
  host.edit('app/templates/components/dial.tsx', (code) =>
    code.replace('children?.(this.turns)', "children?.('wrong')"),
  );
  host.edit('app/components/knob.tsx', (code) => code.replace('this.turns', 'this.wrong'));
  const { output } = await host.attempt(`node "${bin('typescript/bin/tsc')}" --noEmit`);
  assert.deepEqual(
    output.match(/^.*?TS\d+/gm).map((line) => line.replace(/\(.*\)/, '')),
    ['app/components/knob.tsx: error TS2339', 'app/templates/components/dial.tsx: error TS2345'],
    output,
  );
});

test('the manual shows what its template becomes', async (t) => {
  const page = fs.readFileSync(new URL('../../docs/moving-to-jsx.md', import.meta.url), 'utf8');
  const [script, template, converted, hooked] = [...page.matchAll(/^```(?:js|hbs|jsx)\n([^]*?)^```/gm)].map(
    ([, code]) => code,
  );
  const { host } = await convert(t, {
    'app/components/post-list.hbs': template.trim(),
    'app/components/post-list.js': script,
  });
  assert.equal(host.read('app/components/post-list.jsx'), converted);
  assert.equal(compile(hooked, { filename: 'a.jsx' }).kind, 'module');
});
