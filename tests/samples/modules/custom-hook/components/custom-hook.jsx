/* sample { steps: [{ click: 'b' }, { click: 'b' }] } */
import { useToggle } from '../utils/custom-hook';
export default function () {
  const [isOn, toggle] = useToggle();
  return <b onClick={toggle}>{isOn ? 'on' : 'off'}</b>;
}
