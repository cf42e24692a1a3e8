import { helper } from '@ember/component/helper';
export default helper(([word], { to }) => `${word.toUpperCase()}, ${to}`);
