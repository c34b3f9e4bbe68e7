import { Spellings } from './spellings';

export interface NumberArray {
  /** Slowest subscript first, as in C. */
  readonly shape: readonly number[];
  readonly values: Float64Array;
}

export interface Layout {
  /** What every line starts with. */
  readonly indent: string;
  /** One more level of it. */
  readonly step: string;
  readonly eol: '\n' | '\r\n';
  /**
   * What its place asks of a block, if anything: to be a member of a C++ class, to do without
   * Fortran's DATA, or to be a Fortran module of its own.
   */
  readonly form?: 'member' | 'constant' | 'module';
}

export const PLAIN_LAYOUT: Layout = { indent: '', step: '  ', eol: '\n' };

/** Greedy lines of at most `width` characters; a longer word gets a line to itself. */
export function fillLines(words: readonly string[], width: number, separator = ' '): string[] {
  // Slices of one text are cheaper to make, and later to write, than lines built word by word.
  const text = words.join(separator);
  const lines: string[] = [];
  let start = 0;
  for (let k = 1, end = words[0]?.length; k < words.length; k++) {
    const next = end + separator.length;
    if (next + words[k].length - start > width) {
      lines.push(text.slice(start, end));
      start = next;
    }
    end = next + words[k].length;
  }
  lines.push(text.slice(start));
  return lines;
}

export function withCommas(items: readonly string[]): string[] {
  return items.map((item, k) => (k < items.length - 1 ? `${item},` : item));
}

/** The array's runs along its fastest subscript, each spelled out. */
export function* spelledRows(
  { shape, values }: NumberArray,
  spell: (value: number) => string,
): Generator<string[], void> {
  const length = shape[shape.length - 1];
  const spellings = new Spellings(values, spell);
  for (let start = 0; start < values.length; start += length)
    yield spellings.between(start, start + length);
}

/** The lines inside the outermost brackets of a nested list, as C and JSON write it. */
export function nestedLines(
  array: NumberArray,
  spell: (value: number) => string,
  [open, close]: string,
  step: string,
  width: number,
): Iterable<string> {
  const { shape } = array;
  const rows = spelledRows(array, spell);
  const nextRow = (): string[] => rows.next().value!;
  function* items(level: number, indent: string): Iterable<string> {
    if (level === shape.length - 1) {
      for (const line of withCommas(fillLines(nextRow(), width - 1, ', '))) yield indent + line;
      return;
    }
    for (let item = 0; item < shape[level]; item++) {
      const comma = item < shape[level] - 1 ? ',' : '';
      // A node stays on one line, however wide.
      if (level === shape.length - 2 && shape[level + 1] <= 7) {
        yield `${indent}${open}${nextRow().join(', ')}${close}${comma}`;
        continue;
      }
      yield indent + open;
      yield* items(level + 1, indent + step);
      yield indent + close + comma;
    }
  }
  return items(0, step);
}
