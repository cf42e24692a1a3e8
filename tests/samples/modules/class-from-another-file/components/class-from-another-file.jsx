/* sample { props: { unit: 'kg' }, steps: [{ click: 'b' }] } */
import Counting from '../utils/counting';
window.pageUnit = 'lb';
export default class extends Counting {
  render() {
    return (
      <b onClick={this.add}>
        {this.state.count} {this.props.unit} {pageUnit}
      </b>
    );
  }
}
