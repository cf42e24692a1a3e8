// What React's types accept on an element.
import type { Properties } from 'csstype';
import type { ComponentProps, ReactNode } from 'react';

declare const text: string;
declare const texts: readonly string[];
/** As `@types/react` declares it. */
interface StyleOfPackage extends Properties<string | number> {
  color?: string;
}
declare const style: StyleOfPackage;

export const accepted = [
  <option value={['a']} />,
  <input value={texts} defaultValue={texts} />,
  <textarea value={texts} wrap={text} />,
  <button value={texts} />,
  <li value={text} />,
  <progress value={text} max={text} />,
  <td scope={text} />,
  <video preload={text} />,
  <p dir={text} autoCapitalize={text} color="red" property="name" style={style} />,
  <center />,
  <svg name="a" focusable="auto" xlinkRole="b" />,
];

/** A component's own props may have the names of rare attributes. */
export interface Props extends ComponentProps<'div'> {
  content: ReactNode;
  results: string[];
}

export const rejected = [
  // @ts-expect-error an object is no value
  <input value={{}} />,
  // @ts-expect-error a rare attribute of another element
  <p wmode="a" />,
];
