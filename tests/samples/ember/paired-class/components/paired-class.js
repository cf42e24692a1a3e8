import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { action } from '@ember/object';
export default class extends Component {
  @tracked total = 0;
  @action add() {
    this.total += this.args.step;
  }
  label(word) {
    return `${word} ${this.total}`;
  }
}
