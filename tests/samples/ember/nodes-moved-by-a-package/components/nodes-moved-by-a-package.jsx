/* sample { props: { n: 0 }, steps: [{ click: 'b' }, { props: { n: 1 } }, { click: 'i' }, { props: { n: 2 } }, { props: { n: 3 } }],
   html: ['<li>made</li><li>printed</li><em>short</em>', '<li>printed</li><em>short</em><li>made</li>', '<li>printed</li><em>long</em><em>er</em>', '', '<em>short</em>', '<li>again</li>']
     .map((items) => `<b>sort</b><i>empty</i><ul>${items}</ul>`) } */
import { useRef } from 'react';

export default function Sortable({ n }) {
  const list = useRef(null);
  return (
    <>
      <b onClick={() => list.current.append(list.current.firstChild)}>sort</b>
      <i onClick={() => list.current.replaceChildren()}>empty</i>
      <ul ref={list}>
        {n < 1 && <li {...{}}>made</li>}
        {n < 2 && <li>printed</li>}
        {n < 3 && <NodesMovedByAPackageNote isLong={n === 1} />}
        {n > 2 && <li>again</li>}
      </ul>
    </>
  );
}
