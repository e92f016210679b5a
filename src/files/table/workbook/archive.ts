import { crc32 } from 'node:zlib';
import { type Entry, type ZipFile, fromBufferPromise, fromFdPromise } from 'yauzl';
import { MAX_LINE_LENGTH, detectUtf16 } from '../../../io/decode.js';
import { type FileError, cannot, isUserError } from '../../../io/file-error.js';
import { type InputFile, readWholePipe } from '../../../io/input.js';

// Reads the XML parts of a workbook as streams, so that memory use does not grow with a sheet.

const MAX_UNPACKED_BYTES = 500e6;
const MAX_PARTS = 10_000;

/** Parts other than sheets are held in memory, so each is limited to this many bytes of XML. */
const MAX_SHARED_BYTES = 100e6;

/** Callbacks for XML events. Element names are passed without their namespace prefix. */
interface XmlHandlers {
  open?(name: string, attribute: (key: string) => string | undefined): void;
  text?(text: string): void;
  close?(name: string): void;
}

export class Archive {
  readonly name: string;
  private readonly zip: ZipFile;
  private readonly entries: ReadonlyMap<string, Entry>;

  private constructor(name: string, zip: ZipFile, entries: ReadonlyMap<string, Entry>) {
    this.name = name;
    this.zip = zip;
    this.entries = entries;
  }

  /** yauzl checks each part against its declared size, so the sum of the sizes can be trusted. */
  static async open(input: InputFile): Promise<Archive> {
    const { name, file, stats } = input;
    const entries = new Map<string, Entry>();
    try {
      const zip = stats.isFile()
        ? await fromFdPromise(file)
        : await fromBufferPromise(await readWholePipe(input, 'workbook'));
      let size = 0;
      for await (const entry of zip.eachEntry()) {
        size += entry.uncompressedSize;
        if (size > MAX_UNPACKED_BYTES || zip.entryCount > MAX_PARTS) {
          throw tooLargeError(name, 'it unpacks to over 500 MB');
        }
        entries.set(entry.fileName.toLowerCase(), entry);
      }
      return new Archive(name, zip, entries);
    } catch (error) {
      throw isUserError(error) ? error : damagedError(name);
    }
  }

  /** Returns a part's unpacked size, or undefined if there is no such part. */
  sizeOf(path: string): number | undefined {
    return this.entries.get(path.toLowerCase())?.uncompressedSize;
  }

  /** Reads a whole part, if it exists. */
  async read(path: string, handlers: XmlHandlers): Promise<void> {
    const size = this.sizeOf(path);
    if (size === undefined) return;
    if (size > MAX_SHARED_BYTES) throw tooLargeError(this.name, 'its text takes more than 100 MB');
    const steps = this.stream(path, handlers);
    while (!(await steps.next()).done);
  }

  /** Reads a part, and pauses after each chunk of it. */
  async *stream(path: string, handlers: XmlHandlers): AsyncGenerator<void> {
    const { Parser } = await import('saxen');
    const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
    let [depth, sinceTag, checksum] = [0, 0, 0];
    const parser = new Parser()
      .on('openTag', (name, attributes) => {
        [depth, sinceTag] = [depth + 1, 0];
        if (depth > 100) throw damagedError(this.name);
        handlers.open?.(localName(name), (key) => {
          const all = attributes();
          const findId = (): string | undefined =>
            Object.entries(all).find(([one]) => localName(one) === 'id')?.[1];
          const value = all[key] ?? (key === 'id' ? findId() : undefined);
          return value && decodeEntities(value);
        });
      })
      .on('closeTag', (name) => {
        depth--;
        handlers.close?.(localName(name));
      })
      .on('text', (text) => handlers.text?.(decodeEntities(text)))
      .on('cdata', (text) => handlers.text?.(text))
      .on('error', () => {
        throw damagedError(this.name);
      });

    try {
      const entry = this.entries.get(path.toLowerCase()) as Entry;
      let decoder: InstanceType<typeof TextDecoder> | undefined;
      const chunks: AsyncIterable<Buffer> = await this.zip.openReadStreamPromise(entry);
      for await (const chunk of chunks) {
        checksum = crc32(chunk, checksum);
        sinceTag += chunk.length;
        if (sinceTag > MAX_LINE_LENGTH) {
          throw tooLargeError(this.name, 'a cell is longer than 1 MB');
        }
        decoder ??= new TextDecoder(detectUtf16(chunk));
        parser.write(decoder.decode(chunk, { stream: true }));
        yield;
      }
      parser.end();
      if (checksum !== entry.crc32 || depth !== 0) throw damagedError(this.name);
    } catch (error) {
      throw isUserError(error) ? error : damagedError(this.name);
    }
  }
}

const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};

/** Decodes XML entities and line ends. saxen's own decoder truncates characters above U+FFFF. */
function decodeEntities(text: string): string {
  if (!/[&\r]/.test(text)) return text;
  const decode = (whole: string, digits?: string, name?: string): string => {
    if (name) return ENTITIES[name] ?? whole;
    const code = Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  };
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gi, decode);
}

export function damagedError(name: string): FileError {
  const cause = 'it is a damaged workbook, or another kind of archive';
  return cannot('read', name, `${cause}. Save the sheet as CSV`);
}

export function tooLargeError(name: string, cause: string): FileError {
  return cannot('read', name, `this workbook is too large: ${cause}. Save the sheet as CSV`);
}
