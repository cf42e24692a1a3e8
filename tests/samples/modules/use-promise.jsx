/* sample { throws: /<Waiting> called use\(promise\)/ } */
import { use } from 'react';
export default function Waiting() {
  return <p>{use(Promise.resolve())}</p>;
}
