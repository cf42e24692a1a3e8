import { words } from './names';

export const HTML_ELEMENTS = words(
  'a abbr address area article aside audio b base bdi bdo blockquote body br button canvas caption cite code col ' +
    'colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset figcaption figure footer form h1 h2 ' +
    'h3 h4 h5 h6 head header hgroup hr html i iframe img input ins kbd label legend li link main map mark menu meta ' +
    'meter nav noscript object ol optgroup option output p picture pre progress q rp rt ruby s samp script search ' +
    'section select slot small source span strong style sub summary sup table tbody td template textarea tfoot th ' +
    'thead time title tr track u ul var video wbr',
);

const SVG_SHAPES = words('circle defs ellipse g image line path polygon polyline rect svg symbol text tspan use');

export const ELEMENTS = new Set([...HTML_ELEMENTS, ...SVG_SHAPES]);

/** The elements that a tag chosen at run time may name. Data must not be able to make a script or a style sheet. */
export const DYNAMIC_ELEMENTS = [...ELEMENTS]
  .filter((tag) => !/^(base|body|head|html|link|meta|script|style|template)$/.test(tag))
  .sort();
