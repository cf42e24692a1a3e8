import { CompileError } from './errors/compile-error';

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  return 'UTF-8';
}

/** A file's text. Bytes that its byte-order mark does not explain are refused, never guessed at. */
export function decode(bytes: Uint8Array, filename: string): string {
  const encoding = encodingOf(bytes);
  const source = new TextDecoder(encoding).decode(bytes);
  const refuse = (offset: number) => new CompileError('invalid-encoding', { filename, source }, offset, [encoding]);
  // UTF-16 with no mark, and UTF-32, decode without complaint, as text full of NULs.
  if (source.slice(0, 4).includes('\0')) throw refuse(0);
  if (source.includes('\uFFFD')) {
    try {
      new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      throw refuse(source.indexOf('\uFFFD'));
    }
  }
  return source;
}

/** The same text, however the editor marks it and ends its lines. */
export function normalize(source: string): string {
  return source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}
