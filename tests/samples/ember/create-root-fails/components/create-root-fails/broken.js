import Component from '@glimmer/component';

export default class Broken extends Component {
  constructor(...args) {
    super(...args);
    this.args.log('tried');
    throw new Error('It cannot be made.');
  }
}
