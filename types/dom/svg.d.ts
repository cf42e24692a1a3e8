// SVG minds case, so its own camel-cased names have one spelling.
import type { Booleanish, ElementAttributes, Numeric, Optional } from './common';
import type { RareSVG, Widened } from './rare';

// prettier-ignore
type Hyphenated =
  | `${'alignment' | 'dominant'}-baseline` | 'baseline-shift' | `clip-${'path' | 'rule'}`
  | `color-${'interpolation' | 'interpolation-filters' | 'rendering'}` | 'enable-background'
  | `fill-${'opacity' | 'rule'}` | `${'flood' | 'stop'}-${'color' | 'opacity'}`
  | `font-${'family' | 'size' | 'size-adjust' | 'stretch' | 'style' | 'variant' | 'weight'}`
  | `${'image' | 'shape' | 'text'}-rendering` | `${'letter' | 'word'}-spacing` | 'lighting-color'
  | `marker-${'start' | 'mid' | 'end'}` | 'mask-type' | 'paint-order' | 'pointer-events'
  | `stroke-${'dasharray' | 'dashoffset' | 'linecap' | 'linejoin' | 'miterlimit' | 'opacity' | 'width'}`
  | `text-${'anchor' | 'decoration'}` | 'transform-origin' | 'unicode-bidi' | 'vector-effect' | 'writing-mode';

type Namespaced = `xlink:${'href' | 'title'}` | `xml:${'lang' | 'space'}` | 'xmlns:xlink';

// prettier-ignore
type Plain =
  | 'accumulate' | 'additive' | 'amplitude' | 'attributeName' | 'attributeType' | 'azimuth' | 'baseFrequency'
  | 'baseProfile' | 'begin' | 'bias' | 'by' | 'calcMode' | 'color' | 'crossOrigin' | 'cursor' | 'd' | 'diffuseConstant'
  | 'direction' | 'display' | 'divisor' | 'dur' | 'edgeMode' | 'elevation' | 'end' | 'exponent' | 'fill' | 'filter'
  | 'fr' | 'from' | 'height' | 'href' | 'id' | 'in' | 'in2' | 'intercept' | `k${1 | 2 | 3 | 4}` | 'kernelMatrix'
  | 'kernelUnitLength' | `key${'Points' | 'Splines' | 'Times'}` | 'lang' | 'lengthAdjust' | 'limitingConeAngle'
  | `marker${'Width' | 'Height'}` | 'mask' | 'max' | 'method' | 'min' | 'mode' | 'numOctaves' | 'offset' | 'opacity'
  | 'operator' | 'order' | 'orient' | 'overflow' | 'path' | 'pathLength' | 'points' | `pointsAt${'X' | 'Y' | 'Z'}`
  | 'preserveAspectRatio' | 'r' | 'radius' | `${'ref' | 'target'}${'X' | 'Y'}` | `repeat${'Count' | 'Dur'}` | 'restart'
  | 'result' | 'rotate' | 'scale' | 'seed' | 'slope' | 'spacing' | `specular${'Constant' | 'Exponent'}`
  | 'spreadMethod' | 'startOffset' | 'stdDeviation' | 'stitchTiles' | 'stroke' | 'surfaceScale' | 'systemLanguage'
  | 'tableValues' | 'textLength' | 'to' | 'transform' | `${'gradient' | 'pattern'}Transform` | 'type' | 'values'
  | 'version' | 'viewBox' | 'visibility' | 'width' | 'xmlns' | `${'x' | 'y'}${'' | 1 | 2 | 'ChannelSelector'}` | 'z'
  | `${'c' | 'd' | 'f' | 'r'}${'x' | 'y'}`
  | `${'clipPath' | 'filter' | 'gradient' | 'marker' | 'primitive' | `${'mask' | 'pattern'}${'' | 'Content'}`}Units`;

type Camel<Name> = Name extends `${infer Head}${'-' | ':'}${infer Tail}` ? `${Head}${Capitalize<Camel<Tail>>}` : Name;

export type Table = Record<Plain | Hyphenated | Namespaced | Camel<Hyphenated | Namespaced>, string | number> &
  Record<'focusable' | 'preserveAlpha', Booleanish> &
  Record<'tabIndex' | 'tabindex', Numeric>;

type Rare = Record<RareSVG, string | number> &
  Record<'autoReverse' | 'externalResourcesRequired', Booleanish> & { focusable: 'auto' };

export interface SVGAttributes<T> extends ElementAttributes<T>, Optional<Widened<Table, Rare>> {}

export type SVGElements = {
  [Tag in Exclude<keyof SVGElementTagNameMap, keyof HTMLElementTagNameMap>]: SVGAttributes<SVGElementTagNameMap[Tag]>;
};
