/* sample { props: { on: true }, steps: [{ props: { on: false } }] } */
export default ({ on }) => (on ? ' padded ' : 0);
