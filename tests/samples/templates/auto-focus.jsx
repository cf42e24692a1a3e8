/* sample { props: { on: false }, steps: [{ props: { on: true } }] } */
export default ({ on }) => <p>{on && <input autoFocus />}</p>;
