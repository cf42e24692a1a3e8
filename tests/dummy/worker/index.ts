// The compiler is large, so it loads and runs in a worker, where it cannot hold up typing.
import type { SourceFile } from '../app/types';
import { build } from './build';

self.onmessage = ({ data, ports }: MessageEvent<SourceFile[]>) => ports[0].postMessage(build(data));
