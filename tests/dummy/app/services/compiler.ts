import Service from '@ember/service';
import type { Build, SourceFile } from '../types';

const UNAVAILABLE: Build = {
  listings: {},
  scripts: [],
  problems: [{ message: 'The compiler did not load. Reload the page to try again.' }],
};

/** The addon's compiler, which runs in a worker. */
export default class Compiler extends Service {
  #worker = new Worker('assets/compiler.js');
  #failure = new Promise<Build>((resolve) => this.#worker.addEventListener('error', () => resolve(UNAVAILABLE)));

  build(files: SourceFile[]): Promise<Build> {
    const { port1, port2 } = new MessageChannel();
    const answer = new Promise<Build>((resolve) => {
      port1.onmessage = ({ data }) => {
        port1.close();
        resolve(data);
      };
    });
    this.#worker.postMessage(files, [port2]);
    return Promise.race([answer, this.#failure]);
  }

  willDestroy(): void {
    this.#worker.terminate();
  }
}
