/* sample { props: { on: false }, steps: [{ props: { on: true } }], throws: /<Fickle> changed the order of its hooks: it called useRef where it last called useState/ } */
import { useRef, useState } from 'react';
export default function Fickle({ on }) {
  if (on) useRef();
  return <p>{useState(1)[0]}</p>;
}
