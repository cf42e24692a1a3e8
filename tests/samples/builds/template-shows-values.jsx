/* sample { props: { v: false }, steps: [true, 0, 'a', [1, null, ['b', false]], new Set('cd'), () => 1, 5n, null].map((v) => ({ props: { v } })), since: '3.28' } */
export default ({ v }) => <p>{v}</p>;
