// A link carries its files after the `#`, which the browser does not send to the server.
import type { SourceFile } from './types';

export const CODE_PREFIX = '#code=';

const FILE_NAME = /^[\w-]+(\/[\w-]+)*\.[jt]sx?$/;

const through = (data: BlobPart, stream: GenericTransformStream) =>
  new Response(new Blob([data]).stream().pipeThrough(stream));

export async function hashOf(files: SourceFile[]): Promise<string> {
  const packed = await through(JSON.stringify(files), new CompressionStream('deflate')).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return CODE_PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Throws if the link was cut short or changed. */
export async function filesIn(hash: string): Promise<SourceFile[]> {
  const base64 = hash.slice(CODE_PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
  const packed = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const files: SourceFile[] = await through(packed, new DecompressionStream('deflate')).json();
  const names = new Set(files.map(({ name }) => name));
  const isFile = ({ name, source }: SourceFile) =>
    typeof name === 'string' && FILE_NAME.test(name) && typeof source === 'string';
  if (!files.length || names.size < files.length || !files.every(isFile))
    throw new Error('The link holds no list of files.');
  return files;
}
