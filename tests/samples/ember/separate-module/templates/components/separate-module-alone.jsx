import { shout } from '../../utils/separate-module';
export default () => <b>{shout('alone')}</b>;
