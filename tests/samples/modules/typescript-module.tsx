/* sample { props: { n: 1 }, steps: [{ click: 'b' }] } */
import { type Absent } from './absent';
import { useState } from 'react';
enum Tone {
  Low,
  High = 5,
  Higher,
}
abstract class Base<T> {
  protected readonly items: T[] = [];
  abstract size(): number;
}
class Bag extends Base<Absent> {
  size(this: Bag, extra?: number): number {
    return this.items.length + (extra ?? 0);
  }
}
function twice(n: number): number;
function twice(n: any) {
  return (n as number) * 2;
}
export default function ({ n }: { n: number }) {
  const [count, setCount] = useState<number>(n);
  return (
    <b onClick={(_event: unknown): void => setCount(twice(count!))}>
      {count} {Tone.Higher} {Tone[0]} {new Bag().size(1)}
    </b>
  );
}
