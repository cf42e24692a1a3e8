import Service from '@ember/service';
import { tracked } from '@glimmer/tracking';

export default class Cart extends Service {
  @tracked items: string[] = [];

  add(item: string) {
    this.items = [...this.items, item];
  }
}
