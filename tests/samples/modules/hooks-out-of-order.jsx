/* sample { props: { on: false }, steps: [{ props: { on: true } }], throws: /<(Fickle|\w\w)> changed the order of its hooks: it called useRef where it last called useState/ } */
// A production build shortens the name in the message.
import { useRef, useState } from 'react';
export default function Fickle({ on }) {
  if (on) useRef();
  return <p>{useState(1)[0]}</p>;
}
