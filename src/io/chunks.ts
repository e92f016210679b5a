export type Chunk = string | Uint8Array;
export type Chunks = Iterable<Chunk> | AsyncIterable<Chunk>;

export const CHUNK_LENGTH = 1 << 16;

/** Joins short strings into larger chunks, so that fewer writes are needed. */
export function* joinIntoChunks(texts: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const text of texts) {
    chunk += text;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}

/** Yields the items that were already taken from an iterator, and then its remaining items. */
export async function* prependItems<T>(
  taken: Iterable<T>,
  rest: AsyncIterator<T>,
): AsyncGenerator<T> {
  yield* taken;
  yield* { [Symbol.asyncIterator]: () => rest };
}

/** Takes items until their total size reaches a minimum, and leaves the iterator open. */
export async function takeUntil<T>(
  items: AsyncIterator<T>,
  minimumSize: number,
  sizeOf: (item: T) => number,
): Promise<T[]> {
  const taken: T[] = [];
  for (let size = 0; size < minimumSize;) {
    const next = await items.next();
    if (next.done) break;
    taken.push(next.value);
    size += sizeOf(next.value);
  }
  return taken;
}

/** Applies a function to every item of every batch. */
export async function* mapBatches<T, U>(
  batches: AsyncIterable<readonly T[]>,
  transform: (item: T) => U,
): AsyncGenerator<U[]> {
  for await (const batch of batches) yield batch.map((item) => transform(item));
}
