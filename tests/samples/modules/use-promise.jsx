/* sample { throws: /<(Waiting|\w\w)> called use\(promise\)/ } */
// A production build shortens the name in the message.
import { use } from 'react';
export default function Waiting() {
  return <p>{use(Promise.resolve())}</p>;
}
