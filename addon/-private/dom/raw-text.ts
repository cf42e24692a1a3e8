/** Browsers decode no entities in these. */
export const isRawText = (tag: string): boolean => tag === 'style' || tag === 'script';

/** The text of such an element as HTML. Each `<` that could begin a tag becomes its escape in CSS, or in JSON. */
export const rawTextAsHtml = (tag: string, text: string): string =>
  text.replace(/<(?=[a-z/!?]|$)/gi, tag === 'style' ? '\\3c ' : '\\u003c');
