// The compiler is large, so it loads and runs in a worker, where it cannot hold up typing.
import type { Handlebars, SourceFile } from '../app/types';
import { build } from './build';
import { convert } from './convert';

self.onmessage = async ({ data, ports }: MessageEvent<SourceFile[] | Handlebars>) =>
  ports[0].postMessage(Array.isArray(data) ? build(data) : await convert(data));
