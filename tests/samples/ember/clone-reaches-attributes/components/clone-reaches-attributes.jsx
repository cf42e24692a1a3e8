/* sample { props: { log }, steps: [{ click: 'button' }],
   html: ['<button class="old trigger" id="opener" style="top: 1px;">Open</button> calls=[["button"]]',
     '<button aria-expanded="true" class="old trigger" id="opener" style="top: 1px;">Open</button> calls=[["button"]]'] } */
import { cloneElement, useState } from 'react';

function Trigger({ log, children }) {
  const [isOpen, setOpen] = useState(false);
  const [ref] = useState(() => (element) => void (element && log(element.localName)));
  const added = { ref, id: 'opener', className: 'trigger', style: { top: 1 }, onClick: () => setOpen(true) };
  return cloneElement(children, { ...children.props, ...added, ...(isOpen && { 'aria-expanded': true }) });
}

export default ({ log }) => (
  <Trigger log={log}>
    <CloneReachesAttributesButton title="Open" />
  </Trigger>
);
