// The playground's source, compressed into the fragment of its address. A browser sends no fragment to a server.

async function pipe(bytes: BlobPart, stream: CompressionStream | DecompressionStream): Promise<Uint8Array> {
  return new Uint8Array(await new Response(new Blob([bytes]).stream().pipeThrough(stream)).arrayBuffer());
}

export async function toFragment(source: string): Promise<string> {
  const bytes = await pipe(source, new CompressionStream('deflate'));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#code=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** It gives `undefined` for a fragment that holds no source, and rejects one that is cut short or changed. */
export async function fromFragment(fragment: string): Promise<string | undefined> {
  if (!fragment.startsWith('#code=')) return undefined;
  const base64 = fragment.slice('#code='.length).replaceAll('-', '+').replaceAll('_', '/');
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new TextDecoder().decode(await pipe(bytes, new DecompressionStream('deflate')));
}
