import { StreamLanguage } from '@codemirror/language';

/** Enough of Handlebars to colour what the compiler prints. */
export const handlebars = StreamLanguage.define({
  startState: () => ({ inTag: false, inMustache: false }),

  token(stream, state) {
    if (stream.match(/^\{\{~?!.*?\}\}/)) return 'comment';
    if (stream.match(/^\{\{~?([#/][\w-]+|else( if)?\b|yield\b)?/)) {
      state.inMustache = true;
      return 'keyword';
    }
    if (state.inMustache) {
      if (stream.match(/^~?\}\}/)) {
        state.inMustache = false;
        return 'keyword';
      }
      if (stream.match(/^("[^"]*"|'[^']*')/)) return 'string';
      if (stream.match(/^\d[\d.]*/)) return 'number';
      if (stream.match(/^@[\w.-]+/)) return 'attributeName';
      if (stream.match(/^[\w.-]+/)) return null;
    } else if (stream.match(/^<\/?[\w:.@-]+/)) {
      state.inTag = true;
      return 'tagName';
    } else if (state.inTag) {
      if (stream.match(/^\/?>/)) {
        state.inTag = false;
        return 'tagName';
      }
      if (stream.match(/^"[^"]*"/)) return 'string';
      if (stream.match(/^[@\w.-]+/)) return 'attributeName';
    }
    stream.next();
    return null;
  },
});
