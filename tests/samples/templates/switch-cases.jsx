/* sample { props: { state: 'idle' }, steps: ['done', 'busy', 'late', 1, '1'].map((state) => ({ props: { state } })) } */
export default function ({ state }) {
  let note = '';
  switch (state) {
    case 'idle':
    case 'done':
      return <p>Ready</p>;
    case 'busy':
      note += 'busy ';
    // falls through
    default:
      note += 'other';
      break;
    case 1: {
      const word = 'one';
      note = word;
    }
  }
  return <b>{note}</b>;
}
