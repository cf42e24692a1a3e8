/* sample { props: { a: 1 }, html: ['<p>1 1 1</p>'] } */
export default class {
  static template(props) {
    return (
      <p>
        {props.a} {this.props.a} {this.args.a}
      </p>
    );
  }
}
