/* sample { props: { words: ['b', 'a', 'b'], extra: { x: 1 }, base: { y: 1 }, n: 1, text: 'ab' },
   steps: [{ props: { n: 2, text: 'ba', extra: { z: 1 } } }, { props: { words: ['c', 'd'], text: 'a' } }, { props: { n: 1 } }] } */
import { counter, merge } from '../utils/fresh-objects';

const tally = (counts, word) => ((counts[word] = (counts[word] ?? 0) + 1), counts);
const append = (list, item) => (list.push(item), list);

export default function ({ words, extra, base, n, text }) {
  const start = [];
  const pattern = /a/g;
  return (
    <ul>
      <li>{JSON.stringify(words.reduce(tally, {}))}</li>
      <li>{words?.reduce((all, word) => append(all, word + n), start).join()}</li>
      <li>{words.reduce((seen, word) => seen.add(word), new Set()).size}</li>
      <li>{words.reduce((state, word) => (state.list.push(word), state), { list: [] }).list.join()}</li>
      <li>{[...words].splice(0, n).join()}</li>
      <li>{append(['first'], n).join()}</li>
      <li>{JSON.stringify(merge({}, base, extra))}</li>
      <li>{counter(base.y).plus(n)}</li>
      <li>{pattern.test(text) ? 'found' : 'missing'}</li>
    </ul>
  );
}
