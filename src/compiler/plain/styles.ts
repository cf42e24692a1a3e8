// A style, as the `style` modifier. ember-template-lint allows no `style` attribute.
import { cssProperty, cssValue } from '../../../addon/-private/dom/style';
import { calleeName, type Expr, type Invocation, keyword, literal, type Named, runtime } from '../shared/ir';
import { isSegment } from '../shared/names';
import { withoutFalse } from './logic';
import { noted } from './notes';
import { isNumber, isText, operands } from './shapes';

/** A number makes no sense for these, so a value is text. */
const TAKES_TEXT =
  /color$|image$|^(background|display|visibility|position|cursor|transform|transition|animation|filter|fill|stroke|overflow(-[xy])?|font-(family|style)|text-(align|decoration|transform)|pointer-events)$/;

/** Nothing, if only the value at run time can tell whether it needs `px`. */
function cssText(property: string, written: Expr): Expr | undefined {
  const value = withoutFalse(written);
  if (value.type === 'literal') return literal(cssValue(property, value.value));
  if (isText(value)) return value;
  const [test, ...sides] = operands(value, 'if');
  if (test) {
    const texts = sides.map((side) => cssText(property, side));
    return texts.every((text) => !!text) ? keyword('if', [test, ...texts]) : undefined;
  }
  if (cssValue(property, 1) === '1') return keyword('concat', [value]);
  if (isNumber(value)) return keyword('concat', [value, literal('px')]);
  return TAKES_TEXT.test(property) ? value : undefined;
}

function modifierOf(declarations: (readonly [string, Expr | undefined])[]): Invocation | undefined {
  const isPossible = declarations.every(([property, value]) => value && isSegment(property));
  return isPossible ? (noted(runtime('style', [], declarations as Named), 'style') as Invocation) : undefined;
}

export function styleOfObject(object: Expr): Invocation | undefined {
  if (object.type !== 'call' || calleeName(object) !== 'hash') return undefined;
  return modifierOf(object.named.map(([key, value]) => [cssProperty(key), cssText(cssProperty(key), value)]));
}

export function styleOfText(text: string): Invocation | undefined {
  // A semicolon in one of these does not end a declaration.
  if (/["'\\]|url\(|\/\*/i.test(text)) return undefined;
  const declarations = text.split(';').filter((declaration) => declaration.trim());
  return modifierOf(
    declarations.map((declaration) => {
      const [, property = '', value] = /^\s*([a-z-]+)\s*:\s*(.*?)\s*$/s.exec(declaration) ?? [];
      return [property, literal(value)];
    }),
  );
}
