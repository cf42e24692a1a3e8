/* sample { props: { user: { name: 'Ann' }, items: [1] } } */
import type { Absent } from './absent';
import { AlsoAbsent } from './also-absent';
export interface Props<T> {
  user?: { name: string };
  items: T[];
  other?: Absent | AlsoAbsent;
}
const View = <T,>({ user, items }: Props<T>) => {
  type Local = string;
  return (
    <p>
      {user!.name} {(items as unknown[]).length} {'x' satisfies Local}
    </p>
  );
};
export default View;
