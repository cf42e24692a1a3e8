/* sample { steps: [{ click: 'b' }], throws: /useState was called outside a component/ } */
import { useState } from 'react';
export default () => <b onClick={() => useState()}>b</b>;
