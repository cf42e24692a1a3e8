import Component from '@ember/component';
export default Component.extend({
  tagName: '',
  who: 'Nemo',
  rename(prefix, event) {
    this.set('who', prefix + event.target.value);
  },
  actions: {
    reset() {
      this.set('who', 'nobody');
    },
  },
});
