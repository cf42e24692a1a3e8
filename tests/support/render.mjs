// Renders samples with React and with Ember, and records the DOM before the first step and after each.
import path from 'node:path';
import { build } from 'esbuild';
import { root } from '../../scripts/setup.mjs';
import { withSite } from './browser.mjs';
import { emptyHost, PACKAGE } from './hosts.mjs';
import { installProbe } from './probe.mjs';

const ACTIONS = {
  click: (page, selector) => page.click(selector),
  dblclick: (page, selector) => page.dblclick(selector),
  hover: (page, selector) => page.hover(selector),
  type: (page, selector, text) => page.locator(selector).first().pressSequentially(text),
  press: (page, selector, key) => page.press(selector, key),
  /** Types with an input method: each draft in turn, and the last for good. */
  async compose(page, selector, drafts) {
    const session = await page.context().newCDPSession(page);
    await page.focus(selector);
    for (const text of drafts.slice(0, -1))
      await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await session.send('Input.insertText', { text: drafts.at(-1) });
  },
  select: (page, selector, value) => page.selectOption(selector, value),
};

async function play(page, { name, steps, page: isWholePage }) {
  const snapshot = async () => JSON.parse(await page.evaluate(() => window.probe.snapshot()));
  await page.mouse.move(1200, 700);
  await page.evaluate((shown) => window.probe.show(shown), name);
  const frames = [await snapshot()];
  for (const [index, step] of steps.entries()) {
    const [[action, operands]] = Object.entries(step);
    const [selector, operand] = [operands].flat();
    if (action === 'props') await page.evaluate((at) => window.probe.update(at), index);
    else if (action === 'key') await page.keyboard.press(operands);
    else if (action === 'move') await page.mouse.move(...operands, { steps: 2 });
    else await ACTIONS[action](page, isWholePage ? selector : `#root ${selector}`, operand);
    frames.push(await snapshot());
  }
  return frames;
}

const MEMORY_FLAGS = ['--js-flags=--expose-gc', '--enable-precise-memory-info'];

export async function recordIn({ page, url, errors, warnings, complaints }, samples) {
  await page.addInitScript(installProbe, Object.fromEntries(samples.map(({ name, header }) => [name, header])));
  page.setDefaultTimeout(30_000);
  const results = new Map();
  let isBroken = true;
  for (const sample of samples) {
    if (isBroken) {
      await page.goto(url);
      await page.waitForSelector('#root', { state: 'attached' }).catch((error) => Promise.reject(errors[0] ?? error));
    }
    errors.length = warnings.length = complaints.length = 0;
    const frames = await play(page, sample).catch((error) => void errors.push(error));
    results.set(sample.name, {
      frames,
      error: errors[0]?.message,
      warnings: [...warnings],
      complaints: [...complaints],
    });
    // A package may leave things in the body.
    isBroken = errors.length > 0 || !!sample.page;
  }
  return results;
}

export const record = (folder, samples) => withSite(folder, (site) => recordIn(site, samples), MEMORY_FLAGS);

/** `project` is where React and other packages are installed. */
export async function renderWithReact(samples, project = root, mode = 'development') {
  const host = emptyHost(`react-${process.pid}`);
  const views = samples.map(
    ({ name, entry, children = '' }) =>
      `'${name}': (props, View = require('./${entry}').default) => <View {...props}>${children}</View>`,
  );
  host.write({
    ...Object.assign({}, ...samples.map(({ files, twins }) => ({ ...files, ...twins }))),
    'index.html': '<div id="root"></div><script src="/bundle.js"></script>',
    'main.jsx': `import { createRoot } from 'react-dom/client';
      import { flushSync } from 'react-dom';
      const views = { ${views.join(',\n')} };
      const root = createRoot(document.getElementById('root'));
      window.probe.render = (name, props) => flushSync(() => root.render(views[name]?.(props)));`,
  });
  await build({
    entryPoints: [host.path('main.jsx')],
    outfile: host.path('bundle.js'),
    absWorkingDir: project,
    nodePaths: [path.join(project, 'node_modules')],
    alias: { [`${PACKAGE}/hooks`]: 'react' },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    bundle: true,
    jsx: 'automatic',
    logLevel: 'error',
  });
  return record(host.folder, samples).finally(() => host.remove('.'));
}

function invocation({ name, props, steps, children, invoke }) {
  const tag = name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
  const args = Object.keys(Object.assign({}, props, ...steps.map((step) => step.props))).map(
    (arg) => ` @${arg}={{this.props.${arg}}}`,
  );
  return `{{#if this.shown.${name}}}${invoke ?? `<${tag}${args.join('')}${children ? `>${children}</${tag}>` : ' />'}`}{{/if}}`;
}

const CONTROLLER = `import Controller from '@ember/controller';
import { tracked } from '@glimmer/tracking';

export default class extends Controller {
  @tracked shown = {};
  @tracked props = {};

  constructor(...args) {
    super(...args);
    window.probe.render = (name, props) => Object.assign(this, { props }, this.shown[name] ? {} : { shown: { [name]: true } });
  }
}
`;

export function writeSamples(host, samples) {
  for (const { files } of samples)
    for (const [file, content] of Object.entries(files)) host.write({ [`app/${file}`]: content });
}

export function writeSamplePage(host, samples) {
  host.writeApp({
    'app/controllers/application.js': CONTROLLER,
    'app/templates/application.hbs': `<div id="root">${samples.map(invocation).join('')}</div>`,
  });
}

export async function renderWithEmber(host, samples) {
  writeSamplePage(host, samples);
  await host.run(host.buildCommand);
  return record(host.path('dist'), samples);
}
