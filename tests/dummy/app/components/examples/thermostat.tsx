import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

export default class Thermostat extends Component {
  @tracked degrees = 19;

  warm = () => this.degrees++;

  render() {
    return <button onClick={this.warm}>{this.degrees} °C</button>;
  }
}
