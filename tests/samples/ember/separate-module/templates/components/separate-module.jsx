/* sample { html: ['<p>FAR<b>ALONE</b></p>'] } */
import { shout } from '../../utils/separate-module';
export default function () {
  return (
    <p>
      {shout(this.word)}
      <SeparateModuleAlone />
    </p>
  );
}
