/* sample { props: { sizes: ['s', 'm'] }, steps: [{ props: { sizes: ['xs', 's'] } }] } */
import { createElement } from 'react';

export default ({ sizes }) => (
  <>
    <select>
      {sizes.map((size) => (
        <option key={size}>{size}</option>
      ))}
      <option>other</option>
    </select>
    {createElement('select', null, <option>printed</option>, createElement('option', null, 'direct'))}
  </>
);
