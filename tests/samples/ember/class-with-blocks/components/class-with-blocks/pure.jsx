import { PureComponent } from 'react';
export default class extends PureComponent {
  render() {
    return (
      <u>
        {props.a} {this.args.a} {props.children}
      </u>
    );
  }
}
