/* sample { props: { step: 2 }, steps: [{ click: 'button' }], html: ['<h1>object</h1><button>0 by 2, 0</button>', '<h1>object</h1><button>2 by 2, 4</button>'], since: '4.1' } */
import Component from '@glimmer/component';
import { service } from '@ember/service';
import { tracked } from '@glimmer/tracking';
export default class Counter extends Component<{ Args: { step: number } }> {
  @service declare router: object;
  @tracked total = 0;
  get double(): number {
    return this.total * 2;
  }
  renderTitle() {
    return <h1>{typeof this.router}</h1>;
  }
  render() {
    const { step } = this.args;
    return (
      <>
        {this.renderTitle()}
        <button onClick={() => (this.total += step)}>
          {this.total} by {step}, {this.double}
        </button>
      </>
    );
  }
}
