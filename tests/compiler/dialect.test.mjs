// People keep what the dialect prints, so its text is the contract.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../compiler.js';

const prints = (source, expected, options) =>
  test(source, () =>
    assert.deepEqual(compile(source, { filename: 'app/components/a.tsx', ...options }), {
      kind: 'hbs',
      code: expected,
    }),
  );

prints('<div attributes />', '<div ...attributes></div>');
prints('<>{3 + 2}</>', '{{add 3 2}}');
prints('<>{props.children}{yield()}</>', '{{yield}}{{yield}}');
prints('export default ({ children, a }) => <>{children}{a}</>', '{{yield}}{{@a}}');
prints('<>{props.a}{this.props.b}{this.args.c}</>', '{{@a}}{{@b}}{{@c}}');
prints('<>{this.name}{name}</>', '{{this.name}}{{this.name}}');
prints(
  '<MyComponent attr-name="foo" value={42} data-test-name="item" />',
  '<MyComponent name="foo" @value={{42}} data-test-name="item" />',
);
prints(
  '<My class="a" aria-label="b" className="c" open mod-focus />',
  '<My class="a" aria-label="b" @className="c" @open={{true}} {{focus}} />',
);
prints('<My onChange={action("update")} />', '<My @onChange={{action "update"}} />', { emberVersion: '5.8.0' });
prints('<My onChange={action("save")} />', '<My @onChange={{jsx-action this "save"}} />', { emberVersion: '5.9.0' });
prints(
  '<div mod-style={{color: "#face8d", ["font-size"]: "12px"}} />',
  '<div {{style (hash color="#face8d" font-size="12px")}}></div>',
);
prints('<div mod-name={a, b} />', '<div {{name this.a this.b}}></div>');
prints('<My as={ctx, param}>{ctx.name} {param}</My>', '<My as |ctx param|>{{ctx.name}} {{param}}</My>');
prints('<>{yield(name, {foo: 1})}</>', '{{yield this.name (hash foo=1)}}');
prints('export default () => { const t = <h1>Hello!</h1>; return <div>{t}</div> }', '<div><h1>Hello!</h1></div>');
prints('<input onkeyup={handler} />', '<input onkeyup={{this.handler}} />');
prints('<form onSubmit={this.save} />', '<form {{on "submit" (optional this.save)}}></form>');
prints('<Box icon={<Icon shape="star" />} />', '<Box @icon={{component "icon" shape="star"}} />');
prints('<>{formatDate(day)}</>', '{{format-date this.day}}');

prints('<List>{(item, i) => <li>{item}{i}</li>}</List>', '<List as |item i|><li>{{item}}{{i}}</li></List>');
prints('<>{props.children(item, i)}</>', '{{yield this.item this.i}}');
prints(
  '<Card header={(x) => <h1>{x}</h1>} />',
  '<Card @header={{jsx-block "header"}}><:header as |x|><h1>{{x}}</h1></:header></Card>',
);
prints('<>{props.children && <hr />}</>', '{{#if (has-block)}}<hr />{{/if}}');
prints('<Ui.Button />', '<Ui::Button />');
prints('<>{outlet()}<Outlet /></>', '{{outlet}}{{outlet}}');
prints(
  '<p mod-tip={"a", named({ b: 1 })}>{t("hi", named({name}))}</p>',
  '<p {{tip "a" b=1}}>{{t "hi" name=this.name}}</p>',
);
prints('<InElement target={el}>a</InElement>', '{{#in-element this.el insertBefore=null}}a{{/in-element}}');

prints(
  '<>{props.n > 0 ? <a /> : props.n === 0 ? <b /> : <i />}</>',
  '{{#if (gt @n 0)}}<a></a>{{else if (eq @n 0)}}<b></b>{{else}}<i></i>{{/if}}',
);
prints(
  '<>{props.rows.map((row) => <p key={row.id}>{row.name}</p>)}</>',
  '{{#each @rows key="id" as |row|}}<p>{{row.name}}</p>{{/each}}',
);
prints('export default ({ a }) => { if (!a) return null; return <p />; }', '{{#if (jsx-truthy @a)}}<p></p>{{/if}}');

// Which part of a file is the template.
prints('export default function () { return <p /> }', '<p></p>');
prints('export default class { render() { return <p /> } }', '<p></p>');
prints('export default class { static template() { return <p /> } }', '<p></p>');
prints('function Only() { return <p /> }', '<p></p>');
prints('const View = () => <p />; export { View as default }', '<p></p>');
prints('import { Props } from "./types"; export default (props: Props) => <p />', '<p></p>');
prints('declare function t(key: string): string; export default () => <p>{t("a")}</p>', '<p>{{t "a"}}</p>');

const SPELLINGS =
  'Let, applyModifier, asComponent, component, each, eachIn, helper, identity, invoke, mount, positional, truthy';
const withSpellings = (jsx, top = '') =>
  `import { ${SPELLINGS} } from 'ember-cli-jsx-templates'; ${top} export default ({ a, b }) => ${jsx};`;
const spells = (jsx, expected, options) => prints(withSpellings(jsx), expected, options);

spells(
  '<>{truthy(a) && !truthy(b) ? <i /> : <u />}</>',
  '{{#if (if @a (jsx-not (if @b true false)))}}<i></i>{{else}}<u></u>{{/if}}',
);
spells('eachIn(a).map(([name]) => <i key={name} />)', '{{#each-in @a key="@key"}}<i></i>{{/each-in}}');
spells(
  'each(a).length > 0 ? each(a).map((x) => <i key={identity(x)} />) : <u />',
  '{{#each @a}}<i></i>{{else}}<u></u>{{/each}}',
);
spells(`<>{mount('blog', named({ model: a }))}</>`, '{{mount "blog" model=@a}}');
spells(`<>{outlet('side')}</>`, '{{outlet "side"}}', { emberVersion: '3.28.0' });
spells(
  '<Gate a={a} else={() => <u />}><i /></Gate>',
  '{{#component "gate" a=@a}}<i></i>{{else}}<u></u>{{/component}}',
  { emberVersion: '3.16.0' },
);
prints(withSpellings('<p>{escape(a)}</p>', "const escape = helper('text/escape');"), '<p>{{text/escape @a}}</p>');

test('a spelling that a template cannot use in its place makes the file a function', () => {
  for (const jsx of ['<p>{each(a).join()}</p>', '<p id={identity(a)} />', '<p {...(a ? applyModifier(b) : {})} />'])
    assert.equal(compile(withSpellings(jsx), { filename: 'a.jsx' }).kind, 'module', jsx);
});

test('a spelling with the wrong arguments is refused, with its usage', () => {
  const refuses = (jsx, message) =>
    assert.throws(() => compile(withSpellings(jsx), { filename: 'a.jsx' }), { code: 'invalid-usage', message });
  refuses('<p>{truthy(a, b) && 1}</p>', /Write `truthy\(value\)`/);
  refuses('<Let>{(x) => x}</Let>', /Write `<Let value=/);
  refuses('<p>{mount()}</p>', /Write `\{mount/);
});

test('a function takes `helper`, `modifier`, `hasBlockParams` and `mod-action` without an import', () => {
  const source = `import './styles';
    export default () => <p mod-action="save" title={hasBlockParams()} id={helper('a', 1)} {...applyModifier(modifier('b'))} />;`;
  assert.equal(compile(source, { filename: 'a.jsx', emberVersion: '5.4.0' }).kind, 'module');
});
