import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import type { Listing } from '../types';
import { handlebars } from './handlebars';

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: '#a3238e' },
  { tag: [tags.tagName, tags.angleBracket], color: '#b7331c' },
  { tag: [tags.attributeName, tags.function(tags.variableName)], color: '#1f57b8' },
  { tag: [tags.string, tags.attributeValue], color: '#1a7040' },
  { tag: [tags.number, tags.bool, tags.null, tags.typeName], color: '#8a5300' },
  { tag: tags.comment, color: '#6b665f' },
]);

const shared = (label: string): Extension => [
  syntaxHighlighting(COLOURS),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': label }),
];

/** Tab is left to the browser, so that it leads out of the editor. */
export const sourceExtensions = (name: string): Extension => [
  basicSetup,
  lintGutter(),
  name.endsWith('.hbs') ? handlebars : javascript({ jsx: name.endsWith('x'), typescript: /\.tsx?$/.test(name) }),
  shared(`Source of ${name}`),
];

export const listingExtensions = (kind: Listing['kind']): Extension => [
  EditorState.readOnly.of(true),
  // It can be focused and scrolled, but opens no keyboard on a phone.
  EditorView.editable.of(false),
  EditorView.contentAttributes.of({ tabindex: '0' }),
  kind === 'hbs' ? handlebars : javascript({ jsx: true, typescript: true }),
  shared('Compiled code'),
];
