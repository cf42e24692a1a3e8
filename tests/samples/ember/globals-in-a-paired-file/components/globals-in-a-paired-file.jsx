/* sample { steps: [{ click: 'b' }, { click: 'i' }], html: ['<b>none</b><i>i</i>', '<b><u>http:</u></b><i>i</i>', '<b>class, layer, class!</b><i>i</i>'] } */
import { useState } from 'react';
Object.assign(window, { owner: 'window', pageLayer: ['layer'], exclaimOnPage: (text) => `${text}!` });
const message = () => <u>{location.protocol}</u>;
export default function () {
  const [shown, setShown] = useState('none');
  return (
    <>
      <b onClick={() => setShown(message())}>{shown}</b>
      <i onClick={() => setShown([owner, pageLayer.join(), exclaimOnPage(owner)].join(', '))}>i</i>
    </>
  );
}
