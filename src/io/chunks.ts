export type Chunk = string | Uint8Array;
export type Chunks = Iterable<Chunk> | AsyncIterable<Chunk>;

export const CHUNK_LENGTH = 1 << 16;

/** Joins short texts into chunks that are worth a write. */
export function* gathered(texts: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const text of texts) {
    chunk += text;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}

/** The items already taken from an iterator, and then the rest of it. */
export async function* resumed<T>(taken: Iterable<T>, rest: AsyncIterator<T>): AsyncGenerator<T> {
  yield* taken;
  yield* { [Symbol.asyncIterator]: () => rest };
}

/** Takes items until there are enough, leaving the iterator open. */
export async function takeUntil<T>(
  items: AsyncIterator<T>,
  enough: number,
  sizeOf: (item: T) => number,
): Promise<T[]> {
  const taken: T[] = [];
  for (let size = 0; size < enough;) {
    const next = await items.next();
    if (next.done) break;
    taken.push(next.value);
    size += sizeOf(next.value);
  }
  return taken;
}

/** Each batch with its items changed. */
export async function* mapped<T, U>(
  batches: AsyncIterable<readonly T[]>,
  change: (item: T) => U,
): AsyncGenerator<U[]> {
  for await (const batch of batches) yield batch.map((item) => change(item));
}
