import Service from '@ember/service';
import type { Build, Conversion, Handlebars, SourceFile } from '../types';

const UNAVAILABLE: Build & Conversion = {
  notes: [],
  listings: {},
  scripts: [],
  problems: [{ message: 'The compiler did not load. Reload the page to try again.' }],
};

/** The addon's compiler, which runs in a worker. */
export default class Compiler extends Service {
  #worker = new Worker('assets/compiler.js');
  #failure = new Promise<typeof UNAVAILABLE>((resolve) =>
    this.#worker.addEventListener('error', () => resolve(UNAVAILABLE)),
  );

  build(files: SourceFile[]): Promise<Build> {
    return this.#ask<Build>(files);
  }

  convert(template: Handlebars): Promise<Conversion> {
    return this.#ask<Conversion>(template);
  }

  #ask<Answer>(question: unknown): Promise<Answer | typeof UNAVAILABLE> {
    const { port1, port2 } = new MessageChannel();
    const answer = new Promise<Answer>((resolve) => {
      port1.onmessage = ({ data }) => {
        port1.close();
        resolve(data);
      };
    });
    this.#worker.postMessage(question, [port2]);
    return Promise.race([answer, this.#failure]);
  }

  willDestroy(): void {
    this.#worker.terminate();
  }
}
