// React's names for the props of elements.
import type { Aria } from '../dom/aria';
import type { InputType } from '../dom/html';
import type { AnyOwnProps, CommonProps, HTMLProps as GlobalProps, OwnProps, Strict, SVGOwnProps } from '../dom/props';
import type { RefAttributes } from './refs';

export type AriaAttributes = Strict<Omit<Aria, 'role'>>;
export type AriaRole = Aria['role'];
export type HTMLInputTypeAttribute = InputType;
export type HTMLAttributeAnchorTarget = string;
export type HTMLAttributeReferrerPolicy = ReferrerPolicy;

export type DOMAttributes<T> = CommonProps<T>;
export type HTMLAttributes<T> = GlobalProps<T>;
export type DetailedHTMLProps<Props, T> = Props & RefAttributes<T>;
export interface AllHTMLAttributes<T> extends HTMLAttributes<T>, AnyOwnProps {}
export interface HTMLProps<T> extends AllHTMLAttributes<T>, RefAttributes<T> {}
export interface SVGAttributes<T> extends CommonProps<T>, SVGOwnProps {}
export interface SVGProps<T> extends SVGAttributes<T>, RefAttributes<T> {}

export type HtmlHTMLAttributes<T> = HTMLAttributes<T>;
export interface AnchorHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'a'> {}
export interface AreaHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'area'> {}
export interface AudioHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'audio'> {}
export interface BaseHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'base'> {}
export interface BlockquoteHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'blockquote'> {}
export interface ButtonHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'button'> {}
export interface CanvasHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'canvas'> {}
export interface ColHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'col'> {}
export interface ColgroupHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'colgroup'> {}
export interface DataHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'data'> {}
export interface DelHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'del'> {}
export interface DetailsHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'details'> {}
export interface DialogHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'dialog'> {}
export interface EmbedHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'embed'> {}
export interface FieldsetHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'fieldset'> {}
export interface FormHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'form'> {}
export interface IframeHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'iframe'> {}
export interface ImgHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'img'> {}
export interface InputHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'input'> {}
export interface InsHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'ins'> {}
export interface LabelHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'label'> {}
export interface LiHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'li'> {}
export interface LinkHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'link'> {}
export interface MapHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'map'> {}
export interface MediaHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'audio'> {}
export interface MetaHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'meta'> {}
export interface MeterHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'meter'> {}
export interface ObjectHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'object'> {}
export interface OlHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'ol'> {}
export interface OptgroupHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'optgroup'> {}
export interface OptionHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'option'> {}
export interface OutputHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'output'> {}
export interface ProgressHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'progress'> {}
export interface QuoteHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'q'> {}
export interface ScriptHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'script'> {}
export interface SelectHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'select'> {}
export interface SlotHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'slot'> {}
export interface SourceHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'source'> {}
export interface StyleHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'style'> {}
export interface TableHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'table'> {}
export interface TdHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'td'> {}
export interface TextareaHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'textarea'> {}
export interface ThHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'th'> {}
export interface TimeHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'time'> {}
export interface TrackHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'track'> {}
export interface VideoHTMLAttributes<T> extends HTMLAttributes<T>, OwnProps<'video'> {}
