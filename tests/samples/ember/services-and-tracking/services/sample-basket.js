import Service from '@ember/service';
import { tracked } from '@glimmer/tracking';
export default class extends Service {
  @tracked count = 0;
}
