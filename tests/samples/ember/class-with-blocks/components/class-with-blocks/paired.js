import Component from '@glimmer/component';
export default class extends Component {
  word = 'paired';
}
