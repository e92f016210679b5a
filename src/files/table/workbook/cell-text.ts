/** Gathers the text of a cell or a shared string, which may come in runs, and leaves out how it is pronounced. */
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

  /** The text of a string, or else the value. Some programs write an inline string as both. */
  take(): string {
    const { t, v } = this.texts;
    this.texts = { t: '', v: '' };
    return decodeEscapes(t || v);
  }
}

/** ECMA-376 writes a control code as `_x000D_`, and an underscore that would start one as `_x005F_`. */
function decodeEscapes(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, digits: string) =>
    String.fromCharCode(parseInt(digits, 16)),
  );
}
