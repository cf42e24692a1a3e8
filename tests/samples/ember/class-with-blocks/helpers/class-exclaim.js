import { helper } from '@ember/component/helper';
export default helper(([text]) => `${text}!`);
