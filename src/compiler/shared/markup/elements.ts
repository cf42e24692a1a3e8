import { words } from '../names';

export const HTML_ELEMENTS = words(
  'a abbr address area article aside audio b base bdi bdo blockquote body br button canvas caption cite code col ' +
    'colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset figcaption figure footer form h1 h2 ' +
    'h3 h4 h5 h6 head header hgroup hr html i iframe img input ins kbd label legend li link main map mark menu meta ' +
    'meter nav noscript object ol optgroup option output p picture pre progress q rp rt ruby s samp script search ' +
    'section select slot small source span strong style sub summary sup table tbody td template textarea tfoot th ' +
    'thead time title tr track u ul var video wbr',
);

/** Ember's parser reads what is in these as text, and decodes no entities in the first two. */
export const RAW_TEXT_ELEMENTS = words('script style');
export const TEXT_ONLY_ELEMENTS = new Set([...RAW_TEXT_ELEMENTS, 'title']);

/** React never runs a script that it renders, and Ember would. One that holds data is harmless. */
export const isDataScript = (type: string | undefined): boolean =>
  /json|^text\/(plain|template|html)$/.test(type ?? '');

/** These have state of their own, such as focus or what was typed. */
export const STATEFUL_ELEMENTS = words(
  'a audio button canvas details dialog iframe input option select summary textarea video',
);
