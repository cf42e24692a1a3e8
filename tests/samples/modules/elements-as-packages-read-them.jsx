import { createContext, createElement, forwardRef, isValidElement, lazy, memo, Suspense, useRef } from 'react';
import { createPortal } from 'react-dom';

const Field = forwardRef((props, ref) => <input ref={ref} />);
const Kept = memo(Field);
const Theme = createContext('light');
const Price = Object.assign(({ currency }) => currency, { defaultProps: { currency: 'EUR' } });

export default function Marks() {
  const ref = useRef(null);
  const portal = createPortal('away', document.body, 'k');
  const marks = [Field, Kept, Theme, Theme.Consumer, lazy(() => {}), portal, <b key="b" />].map(
    (each) => each.$$typeof,
  );
  const facts = [
    Kept.type === Field,
    typeof Field.render,
    portal.containerInfo === document.body,
    isValidElement(portal),
  ];
  return (
    <p>
      {[...marks, Suspense].map(({ description }) => description).join(' ')} {facts.join()} {createElement(Price)}
      {String((<input ref={ref} />).ref === ref)}
    </p>
  );
}
