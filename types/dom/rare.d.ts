// The rest of what React's types accept: old names, and wider values. JSX takes them, so that pasted code passes.
// They are left out of the props that a component declares, where they would collide with its own.

type Texts<Name extends string> = Record<Name, string>;
/** This spelling keeps the editor's suggestions. */
export type AnyText<Name extends string> = Record<Name, string & {}>;
type Value<Name extends string = 'value'> = Record<Name, string | readonly string[]>;

/** A table with the names of both, and the values of either. */
export type Widened<Table, More> = {
  [Name in keyof Table | keyof More]: Table[Name & keyof Table] | More[Name & keyof More];
};

export type RareTag = 'big' | 'center' | 'menuitem' | 'noindex' | 'param';

// prettier-ignore
export type RareGlobal = Texts<
  | 'about' | 'autoSave' | 'color' | 'content' | 'contextMenu' | 'datatype' | 'popoverTarget' | 'prefix' | 'property'
  | 'radioGroup' | 'rel' | 'resource' | 'rev' | 'security' | 'typeof' | 'vocab'
> & {
  defaultChecked: boolean;
  defaultValue: string | number | readonly (string | number)[];
  inlist: unknown;
  popoverTargetAction: 'toggle' | 'show' | 'hide';
  results: number;
  unselectable: 'on' | 'off';
};

export interface RareAttributes {
  audio: AnyText<'preload'> & Texts<'mediaGroup'> & { playsInline: boolean };
  button: Value;
  data: Value;
  html: Texts<'manifest'>;
  iframe: Record<'allowTransparency' | 'seamless', boolean>;
  input: Value & { webkitdirectory: string | boolean };
  li: Value;
  link: Texts<'blocking' | 'charSet'>;
  menu: Texts<'type'>;
  meter: Value & Texts<'form' | 'max' | 'min'>;
  object: Texts<'classID' | 'useMap' | 'wmode'>;
  param: Texts<'name'> & Record<'value', string | number | readonly string[]>;
  progress: Value & Texts<'max'>;
  style: Texts<'blocking'> & { scoped: boolean };
  table: Texts<'bgcolor' | 'rules'> & { frame: boolean };
  td: AnyText<'scope'>;
  textarea: Value & AnyText<'wrap'>;
  th: AnyText<'scope'>;
  video: AnyText<'preload'> & Texts<'mediaGroup'>;
}

export interface RareAsWritten {
  input: Value<'defaultValue'>;
  textarea: Value<'defaultValue'>;
}

// prettier-ignore
export type RareSVG =
  | 'accentHeight' | 'allowReorder' | 'alphabetic' | 'arabicForm' | 'ascent' | 'bbox' | 'capHeight' | 'clip'
  | 'colorProfile' | `content${'Script' | 'Style'}Type` | 'decelerate' | 'descent' | 'filterRes' | 'format' | 'g1' | 'g2'
  | `glyph${'Name' | 'Ref' | `Orientation${'Horizontal' | 'Vertical'}`}` | 'hanging' | `horiz${'Adv' | 'Origin'}X`
  | 'ideographic' | 'k' | 'kerning' | 'local' | 'mathematical' | 'media' | 'name' | 'nonce' | 'orientation' | 'origin'
  | `${'overline' | 'strikethrough' | 'underline'}${'Position' | 'Thickness'}` | 'panose1' | 'part' | 'renderingIntent'
  | `required${'Extensions' | 'Features'}` | 'slot' | 'speed' | 'stemh' | 'stemv' | 'string' | 'target' | 'u1' | 'u2'
  | 'unicode' | 'unicodeRange' | 'unitsPerEm' | `v${'Alphabetic' | 'Hanging' | 'Ideographic' | 'Mathematical'}`
  | `vert${'AdvY' | 'OriginX' | 'OriginY'}` | 'viewTarget' | 'widths' | 'xHeight'
  | `xlink${'Actuate' | 'Arcrole' | 'Role' | 'Show' | 'Type'}` | 'xmlBase' | 'zoomAndPan';
