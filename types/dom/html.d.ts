// The attributes that only some HTML elements take, in React's spelling.
import type { BothSpellings, GlobalAttributes, Numeric, Optional } from './common';
import type { RareAsWritten, RareAttributes, RareGlobal, RareTag, Widened } from './rare';

type Texts<Name extends string> = Record<Name, string>;
type Flags<Name extends string> = Record<Name, boolean>;
type Numbers<Name extends string> = Record<Name, Numeric>;
type Measures<Name extends string> = Record<Name, string | number>;

type Size = Measures<'width' | 'height'>;
type Control = Texts<'form' | 'name'> & Flags<'disabled'>;
type Loading = { loading: 'eager' | 'lazy' };
type Referring = { referrerPolicy: ReferrerPolicy };
type CrossOrigin = { crossOrigin: '' | 'anonymous' | 'use-credentials' };
type Fetching = CrossOrigin & Referring & { fetchPriority: 'high' | 'low' | 'auto' };
type Link = Texts<'href' | 'hrefLang' | 'media' | 'ping' | 'rel' | 'target' | 'type'> &
  Referring & { download: string | boolean };
type Edit = Texts<'cite' | 'dateTime'>;
type Cell = Numbers<'colSpan' | 'rowSpan'> &
  Texts<'abbr' | 'align' | 'headers' | 'valign'> &
  Size & { scope: 'row' | 'col' | 'rowgroup' | 'colgroup' };
type Column = Numbers<'span'> & Measures<'width'>;
type TextEntry = Control &
  Texts<'autoComplete' | 'dirName' | 'placeholder'> &
  Numbers<'maxLength' | 'minLength'> &
  Flags<'readOnly' | 'required'>;
type Submitter = Texts<'formEncType' | 'formMethod' | 'formTarget' | 'popoverTarget'> &
  Flags<'formNoValidate'> & { popoverTargetAction: 'toggle' | 'show' | 'hide' };
type Media = CrossOrigin &
  Texts<'controlsList' | 'src'> &
  Flags<'autoPlay' | 'controls' | 'disableRemotePlayback' | 'loop' | 'muted'> & {
    preload: '' | 'none' | 'metadata' | 'auto';
  };

/** A URL, or a function that gets the form's data in place of a request. */
type Action = string | ((data: FormData) => unknown);

// prettier-ignore
export type InputType =
  | 'button' | 'checkbox' | 'color' | 'date' | 'datetime-local' | 'email' | 'file' | 'hidden' | 'image' | 'month'
  | 'number' | 'password' | 'radio' | 'range' | 'reset' | 'search' | 'submit' | 'tel' | 'text' | 'time' | 'url' | 'week'
  // Components pass on a `type` that is any string. This spelling keeps the editor's suggestions.
  | (string & {});

export interface Attributes {
  a: Link;
  area: Link & Texts<'alt' | 'coords' | 'shape'>;
  audio: Media;
  base: Texts<'href' | 'target'>;
  blockquote: Texts<'cite'>;
  button: Control &
    Submitter &
    Texts<'command' | 'commandFor'> &
    Measures<'value'> & { type: 'button' | 'submit' | 'reset' };
  canvas: Size;
  col: Column;
  colgroup: Column;
  data: Measures<'value'>;
  del: Edit;
  details: Flags<'open'> & Texts<'name'>;
  dialog: Flags<'open'> & { closedBy: 'any' | 'closerequest' | 'none' };
  embed: Size & Texts<'src' | 'type'>;
  fieldset: Control;
  form: Texts<'autoComplete' | 'encType' | 'method' | 'name' | 'rel' | 'target'> &
    Flags<'noValidate'> & { action: Action };
  iframe: Size &
    Loading &
    Referring &
    Texts<'allow' | 'name' | 'sandbox' | 'scrolling' | 'src' | 'srcDoc'> &
    Flags<'allowFullScreen'> &
    Measures<'frameBorder' | 'marginHeight' | 'marginWidth'>;
  img: Size &
    Loading &
    Fetching &
    Texts<'alt' | 'sizes' | 'src' | 'srcSet' | 'useMap'> & { decoding: 'async' | 'sync' | 'auto' };
  input: TextEntry &
    Submitter &
    Size &
    Texts<'accept' | 'alt' | 'list' | 'pattern' | 'src'> &
    Flags<'checked' | 'multiple'> &
    Measures<'max' | 'min' | 'step' | 'value'> &
    Numbers<'size'> & { type: InputType; capture: boolean | 'user' | 'environment' };
  ins: Edit;
  label: Texts<'for' | 'form'>;
  li: Numbers<'value'>;
  link: Fetching &
    Texts<'precedence'> &
    Flags<'disabled'> &
    Texts<'as' | 'href' | 'hrefLang' | 'imageSizes' | 'imageSrcSet' | 'integrity' | 'media' | 'rel' | 'sizes' | 'type'>;
  map: Texts<'name'>;
  meta: Texts<'charSet' | 'content' | 'media' | 'name' | 'property'>;
  meter: Numbers<'high' | 'low' | 'max' | 'min' | 'optimum' | 'value'>;
  object: Size & Texts<'data' | 'form' | 'name' | 'type'>;
  ol: Flags<'reversed'> & Numbers<'start'> & { type: '1' | 'a' | 'A' | 'i' | 'I' };
  optgroup: Flags<'disabled'> & Texts<'label'>;
  option: Flags<'disabled' | 'selected'> & Texts<'label'> & { value: Selection };
  output: Texts<'for' | 'form' | 'name'>;
  progress: Numbers<'max' | 'value'>;
  q: Texts<'cite'>;
  script: Texts<'type'>;
  select: Control & Texts<'autoComplete'> & Flags<'multiple' | 'required'> & Numbers<'size'> & { value: Selection };
  slot: Texts<'name'>;
  source: Size & Texts<'media' | 'sizes' | 'src' | 'srcSet' | 'type'>;
  style: Texts<'href' | 'media' | 'precedence' | 'type'>;
  table: Measures<'cellPadding' | 'cellSpacing' | 'border' | 'width'> & Texts<'align' | 'summary'>;
  td: Cell;
  textarea: TextEntry & Numbers<'cols' | 'rows'> & Measures<'value'> & { wrap: 'hard' | 'soft' | 'off' };
  th: Cell;
  time: Texts<'dateTime'>;
  track: Flags<'default'> & Texts<'kind' | 'label' | 'src' | 'srcLang'>;
  video: Media & Size & Texts<'poster'> & Flags<'disablePictureInPicture' | 'playsInline'>;
}

type Selection = string | number | readonly (string | number)[];

/** These mean nothing in lower case, or less. */
export interface AsWritten {
  button: { formAction: Action };
  form: Texts<'acceptCharset' | 'accept-charset'>;
  input: Measures<'defaultValue'> & Flags<'defaultChecked'> & { formAction: Action };
  label: Texts<'htmlFor'>;
  meta: Texts<'httpEquiv' | 'http-equiv'>;
  output: Texts<'htmlFor'>;
  select: { defaultValue: Selection };
  textarea: Measures<'defaultValue'>;
}

type Entry<Table, Tag> = Tag extends keyof Table ? Table[Tag] : unknown;
type Tags = HTMLElementTagNameMap & Record<RareTag, HTMLElement>;

export type HTMLElements = {
  [Tag in keyof Tags as Exclude<Tag, `${string}-${string}`>]: GlobalAttributes<Tags[Tag]> &
    Optional<RareGlobal> &
    (Tag extends keyof Attributes | keyof RareAttributes
      ? BothSpellings<Widened<Entry<Attributes, Tag>, Entry<RareAttributes, Tag>>>
      : unknown) &
    (Tag extends keyof AsWritten ? Optional<Widened<AsWritten[Tag], Entry<RareAsWritten, Tag>>> : unknown) &
    (Tag extends 'button' | 'input' ? Optional<Texts<'formaction'>> : unknown);
};
