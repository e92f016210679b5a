/** Collects the text of a cell or shared string from its pieces, without any phonetic guide. */
export class TextCollector {
  private texts = { t: '', v: '' };
  private element: 't' | 'v' | undefined;
  private isPhonetic = false;

  open(tag: string): void {
    this.isPhonetic ||= tag === 'rPh';
    this.element = (tag === 't' || tag === 'v') && !this.isPhonetic ? tag : undefined;
  }

  add(text: string): void {
    if (this.element) this.texts[this.element] += text;
  }

  close(tag: string): void {
    this.isPhonetic &&= tag !== 'rPh';
    this.element = undefined;
  }

  /** Returns the string, or else the value, and resets. Some programs write both for one cell. */
  take(): string {
    const { t, v } = this.texts;
    this.texts = { t: '', v: '' };
    return decodeEscapes(t || v);
  }
}

/** ECMA-376 writes a control code as `_x000D_`, and a literal underscore as `_x005F_`. */
function decodeEscapes(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, digits: string) =>
    String.fromCharCode(parseInt(digits, 16)),
  );
}
