/** Runs in the page. The app gives it `render(name, props)`, and the test drives it. */
export function installProbe(headers) {
  let calls, settings, name, props;
  const log = (...args) =>
    void calls.push(args.map((arg) => (arg?.preventDefault ? `event at ${arg.target.localName}` : arg)));

  // What a person sees of a form control is its live state.
  function attributesOf(element) {
    const found = Object.fromEntries([...element.attributes].map((attribute) => [attribute.name, attribute.value]));
    for (const live of ['style', 'checked', 'selected', 'muted']) delete found[live];
    // React marks a form whose action is a function with a URL that throws.
    if (found.action?.startsWith("javascript:throw new Error('A React form")) delete found.action;
    if (element.style?.cssText) found.style = element.style.cssText;
    if (element.matches('input, textarea, select, option')) found.value = element.value;
    for (const flag of ['checked', 'selected', 'muted']) if (element[flag] === true) found[flag] = '';
    if (element === document.activeElement && element.matches('input, textarea')) found.focused = '';
    return Object.entries(found)
      .map(([key, value]) => (value ? ` ${key}=${JSON.stringify(value)}` : ` ${key}`))
      .sort()
      .join('');
  }

  function serialize(node) {
    if (node.nodeType === Node.TEXT_NODE) return node.data.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    if (node.nodeType !== Node.ELEMENT_NODE) return '';
    const tag = (node instanceof SVGElement ? 'svg:' : '') + node.localName;
    if (node.matches('br, hr, img, input, textarea')) return `<${tag}${attributesOf(node)}>`;
    return `<${tag}${attributesOf(node)}>${[...node.childNodes].map(serialize).join('')}</${tag}>`;
  }

  const settle = async () => {
    for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve));
  };

  /** On a busy machine, a transition may still be rendering when the time is up. */
  async function pause(milliseconds) {
    for (let half = 0; half < 2; half++) {
      await new Promise((resolve) => setTimeout(resolve, milliseconds / 2));
      await scheduler.postTask(() => {}, { priority: 'background' });
    }
  }

  /** Portals count too, once the page is still. Generated ids are numbered as they appear. */
  async function wholePage() {
    const read = () =>
      [...document.body.children]
        .filter((child) => !child.matches('script, style'))
        .map(serialize)
        .join('');
    let html;
    for (let tries = 0; html !== (html = read()) && tries < 12; tries++)
      await new Promise((resolve) => setTimeout(resolve, settings.page));
    const ids = [];
    return html.replace(/_r_[0-9a-v]+_|(?<=react-aria)\d{5,}/g, (id) => `_id${ids.indexOf(id) + 1 || ids.push(id)}_`);
  }

  window.probe = {
    async show(shown) {
      this.render(undefined, props ?? {});
      await settle();
      [name, calls, settings] = [shown, [], new Function('log', `return ${headers[shown]}`)(log)];
      this.render(name, (props = settings.props ?? {}));
    },
    update(step) {
      this.render(name, (props = { ...props, ...settings.steps[step].props }));
    },
    /** As JSON, which carries any string out of the page. */
    async snapshot() {
      if (settings?.pause) await pause(settings.pause);
      await settle();
      const root = document.getElementById('root');
      let html = settings?.page ? await wholePage() : [...root.childNodes].map(serialize).join('');
      // For a sample whose white space counts only where it shows.
      if (settings?.asShown)
        html = `${html
          .replace(/ data-ember-action[-\d]*(="\d+")?/g, '')
          .replace(/[ \t\n]+/g, ' ')
          .replace(/ ?([<>"]) ?/g, '$1')
          .replace(/ember\d+/g, 'ember')} shows ${JSON.stringify(root.innerText)}`;
      return JSON.stringify(calls.length ? `${html} calls=${JSON.stringify(calls)}` : html);
    },
  };
}
