import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { workspace } from '../../support/program.js';

describe("byte for byte as Richard Maine's GetData routines write them", () => {
  const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

  test.each([
    ['cmp3', '0325efb24ae9cc42797bc3a3aa20e7ccfb1cdc20d89c1c4dd176fda0bf90888d'],
    ['lis1', '029a78c6370999191ef2032e3670d3dd43bc8daca957799caf076df74f8213a3'],
  ])('a climb at Mach 0.8 in %s', (format, hash) => {
    const { run, read } = workspace();
    run(`sweep mach=0.8 alt=0..45000:100 --format ${format} -o climb`);
    expect(sha256(read('climb', null))).toBe(hash);
  });
});
