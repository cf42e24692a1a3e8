import Component from '@ember/component';
export default Component.extend({
  tagName: '',
  who: 'Nemo',
});
