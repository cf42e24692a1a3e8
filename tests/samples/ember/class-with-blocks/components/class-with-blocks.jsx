/* sample { invoke: '<ClassWithBlocks @step={{2}} class="a"><:default as |n|>{{n}}</:default><:header as |n|>h{{n}}</:header></ClassWithBlocks><ClassWithBlocks::Paired @step={{3}} /><ClassWithBlocks::Pure @a="1">x</ClassWithBlocks::Pure>', steps: [{ click: 'b' }, { click: 'i' }], html: ['<b class="a">h0 0 0!</b><i>0 paired http:</i><u>1 1 x</u>', '<b class="a">h2 2 2!</b><i>0 paired http:</i><u>1 1 x</u>', '<b class="a">h2 2 2!</b><i>3 paired http:</i><u>1 1 x</u>'] } */
import { Component } from 'react';
export default class extends Component {
  state = { count: 0 };
  render() {
    const { count } = this.state;
    return (
      <b attributes onClick={() => this.setState({ count: count + this.props.step })}>
        {this.props.header(count)} {this.props.children(count)} {classExclaim(count)}
      </b>
    );
  }
}
