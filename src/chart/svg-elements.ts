import { toPrintable } from '../calculator/present/printable.js';
import { clip } from '../calculator/present/wrap.js';

export type SvgAttributes = Readonly<Record<string, string | number | undefined>>;

/** A rectangle in pixels. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function roundPixels(pixels: number): number {
  return Math.round(pixels * 10) / 10;
}

export function escapeXml(text: string): string {
  return toPrintable(text).replace(/[&<>"']/g, (letter) => ENTITIES[letter] as string);
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

/** @param content Markup. Plain text must go through {@link escapeXml} first. */
export function element(name: string, attributes: SvgAttributes, content?: string): string {
  const written = Object.entries(attributes)
    .filter((entry): entry is [string, string | number] => entry[1] !== undefined)
    .map(
      ([key, value]) =>
        ` ${key}="${typeof value === 'number' ? roundPixels(value) : escapeXml(value)}"`,
    )
    .join('');
  return content === undefined ? `<${name}${written}/>` : `<${name}${written}>${content}</${name}>`;
}

export function text(
  content: string,
  x: number,
  y: number,
  attributes: SvgAttributes = {},
): string {
  return element('text', { x, y, ...attributes }, escapeXml(content));
}

/**
 * Estimates a text's width in pixels. The estimate is high, because the viewer chooses the font.
 */
export function textWidth(content: string, fontSize: number): number {
  return fontSize * [...content].reduce((sum, letter) => sum + widthInEms(letter), 0);
}

function widthInEms(letter: string): number {
  if (/[ .,:;()/fijlrt1I-]/.test(letter)) return 0.42;
  if (/[a-ln-vx-z\d]/.test(letter)) return 0.6;
  if (/[A-LN-VX-Z]/.test(letter)) return 0.75;
  return 1;
}

/** Returns the text, truncated if it would be wider than `width` pixels. */
export function truncateToWidth(content: string, fontSize: number, width: number): string {
  let result = clip(content, 300);
  for (let length = 299; length > 0 && textWidth(result, fontSize) > width; length--) {
    result = clip(content, length);
  }
  return result;
}
