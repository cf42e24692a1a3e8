import type { CSSProperties, HTMLAttributes } from 'ember-cli-jsx-templates';

const style: CSSProperties = { width: 10, '--gap': 2, backgroundColor: 'red' };

export const accepted = [
  <div class="a" className="b" id="c" hidden tabIndex={0} tabindex="0" style={style} key={1} attributes />,
  <label for="a" htmlFor="a" title={undefined} aria-hidden="true" aria-level={2} role="note" data-anything={1} />,
  <input type="number" value={1} readOnly readonly maxLength={3} maxlength="3" defaultChecked autoFocus />,
  <input onChange={(event) => event.target.value.trim()} onKeyDown={(event) => event.key.trim()} />,
  <input onkeyup={(event) => event.currentTarget.checked} onFocus={(event) => event.target.select()} />,
  <form
    onSubmit={(event) => event.submitter && event.currentTarget.reset()}
    onClickCapture={(event) => event.clientX}
  />,
  <button onDoubleClick={(event) => event.detail} onClick={undefined} disabled type="submit" />,
  <select multiple value={['a']} />,
  <canvas width={1} ref={(element) => element?.getContext('2d')} />,
  <p attr-anything={{}} mod-style={{ color: 'red' }} mod-autofocus dangerouslySetInnerHTML={{ __html: '' }} />,
  <svg viewBox="0 0 1 1" className="icon">
    <path d="" strokeWidth={1} stroke-linecap="round" onClick={(event) => event.currentTarget.getTotalLength()} />
  </svg>,
  <my-widget anything={1} onClick={(event) => event.clientX} />,
  <>{[1, 'a', null, <b />]}</>,
];

export const Button = ({ kind, ...rest }: { kind: string } & HTMLAttributes<HTMLButtonElement>) => (
  <button {...rest} className={kind} />
);

export const rejected = [
  // @ts-expect-error no such element
  <dvi />,
  // @ts-expect-error a misspelt attribute
  <div clas="a" />,
  // @ts-expect-error another element's attribute
  <div href="a" />,
  // @ts-expect-error a wrong value
  <button type="sumbit" />,
  // @ts-expect-error a wrong type
  <input disabled="no" />,
  // @ts-expect-error a wrong ARIA value
  <p aria-live="loud" />,
  // @ts-expect-error a misspelt style
  <p style={{ colour: 'red' }} />,
  // @ts-expect-error a misspelt event
  <p onClik={() => {}} />,
  // @ts-expect-error not a function
  <p onClick="go()" />,
  // @ts-expect-error a click has no key
  <p onClick={(event) => event.key} />,
  // @ts-expect-error a paragraph has no value
  <p onClick={(event) => event.currentTarget.value} />,
  // @ts-expect-error a ref to another element
  <p ref={(element: HTMLInputElement | null) => element} />,
  // @ts-expect-error SVG minds case
  <svg viewbox="0 0 1 1" />,
  // @ts-expect-error an object cannot be rendered
  <p>{{ a: 1 }}</p>,
];
