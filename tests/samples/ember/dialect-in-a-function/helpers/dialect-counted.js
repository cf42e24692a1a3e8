import Helper from '@ember/component/helper';
let made = 0;
export default class extends Helper {
  serial = ++made;
  compute([n], { mark }) {
    return `${n}${mark}${this.serial}`;
  }
}
