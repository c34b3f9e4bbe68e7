import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../src/kernels/random';
import { range } from '../../src/simplex/elements';
import { fillLines, spelledRows } from '../../src/text/layout';

describe('filling lines', () => {
  it('keeps every word, and breaks only where the next would not fit', () => {
    const random = seededRandom(3);
    for (const trial of range(300)) {
      const [width, separator] = [1 + (trial % 30), trial % 2 ? ' ' : ', '];
      const words = range(1 + (trial % 17)).map(() => 'x'.repeat(1 + Math.floor(12 * random())));
      const lines = fillLines(words, width, separator).map((line) => line.split(separator));
      expect(lines.flat()).toEqual(words);
      lines.forEach((line, k) => {
        if (line.length > 1) expect(line.join(separator).length).toBeLessThanOrEqual(width);
        if (k + 1 < lines.length)
          expect([...line, lines[k + 1][0]].join(separator).length).toBeGreaterThan(width);
      });
    }
  });

  it('gives one empty line for no words', () => expect(fillLines([], 10)).toEqual(['']));
});

describe('spelling a table', () => {
  it.each([1, 7, 1000, 400_000])('gives each number its own text, among %i distinct', (count) => {
    const random = seededRandom(count);
    const distinct = range(count).map((k) => (k % 3 ? random() - 0.5 : k));
    const values = Float64Array.from([...distinct, ...distinct.toReversed()]);
    const rows = [...spelledRows({ shape: [2, count], values }, String)];
    expect(rows.map((row) => row.join())).toEqual([distinct.join(), distinct.toReversed().join()]);
  });
});
