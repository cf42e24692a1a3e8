import { helper } from '@ember/component/helper';
export default helper(([word], { and }) => (word + and).toUpperCase());
