// A panel holds Bernstein coefficients in one 64-byte row for each multi-index: those of eight
// polynomials as doubles, or of sixteen as singles.

function copyRow(to: usize, from: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
  v128.store(to, v128.load(from, 32), 32);
  v128.store(to, v128.load(from, 48), 48);
}

/** WebAssembly has no prefetch, but a load that nothing waits for does as well. */
function touch(first: usize, second: usize, offset: usize): void {
  load<u32>(first + offset);
  load<u32>(second + offset);
}

/**
 * De Casteljau's rule along an edge (a, b), cut at (1 − t)·a + t·b. `panel` becomes the part that
 * keeps b and `other`, unless 0, the part that keeps a. `lines` holds, for each line parallel to the
 * edge, its length and its row offsets from a's end; a zero ends it.
 *
 * Lines jump about, which the processor cannot foresee. So the next call's two panels are read
 * meanwhile in address order, which brings them into the cache while it has arithmetic to do.
 */
function split<T extends number>(
  lines: usize,
  t: T,
  panel: usize,
  other: usize,
  nextPanel: usize,
  nextOther: usize,
): void {
  let touched: usize = 0;
  const far = v128.splat<T>(t);
  const near = v128.splat<T>(<T>(1 - t));
  for (let length = load<usize>(lines); length > 0; length = load<usize>(lines)) {
    const first = lines + 4;
    lines = first + (length << 2);
    const head = panel + load<usize>(first);
    if (other) {
      copyRow(other + load<usize>(first), head);
      touch(nextPanel, nextOther, touched);
      touched += 64;
    }
    for (let out = first + 4, end = lines; out < lines; out += 4, end -= 4) {
      let row = head;
      let v0 = v128.load(row),
        v1 = v128.load(row, 16),
        v2 = v128.load(row, 32),
        v3 = v128.load(row, 48);
      let cursor = first + 4;
      do {
        const next = panel + load<usize>(cursor);
        let w = v128.load(next);
        v128.store(row, v128.add<T>(v128.mul<T>(near, v0), v128.mul<T>(far, w)));
        v0 = w;
        w = v128.load(next, 16);
        v128.store(row, v128.add<T>(v128.mul<T>(near, v1), v128.mul<T>(far, w)), 16);
        v1 = w;
        w = v128.load(next, 32);
        v128.store(row, v128.add<T>(v128.mul<T>(near, v2), v128.mul<T>(far, w)), 32);
        v2 = w;
        w = v128.load(next, 48);
        v128.store(row, v128.add<T>(v128.mul<T>(near, v3), v128.mul<T>(far, w)), 48);
        v3 = w;
        row = next;
        cursor += 4;
      } while (cursor < end);
      if (!other) continue;
      copyRow(other + load<usize>(out), head);
      touch(nextPanel, nextOther, touched);
      touched += 64;
    }
  }
}

export function splitPanel(
  lines: usize,
  t: f64,
  panel: usize,
  other: usize,
  nextPanel: usize,
  nextOther: usize,
): void {
  split<f64>(lines, t, panel, other, nextPanel, nextOther);
}

export function splitSingles(
  lines: usize,
  t: f32,
  panel: usize,
  other: usize,
  nextPanel: usize,
  nextOther: usize,
): void {
  split<f32>(lines, t, panel, other, nextPanel, nextOther);
}

/** The same for one polynomial, whose coefficients follow each other. */
export function splitColumn(lines: usize, t: f64, column: usize, other: usize): void {
  const near = 1 - t;
  for (let length = load<usize>(lines); length > 0; length = load<usize>(lines)) {
    const first = lines + 4;
    lines = first + (length << 2);
    const head = column + (load<usize>(first) >> 3);
    for (let out = first, end = lines; out < lines; out += 4, end -= 4) {
      let entry = head;
      let value = load<f64>(entry);
      store<f64>(other + (load<usize>(out) >> 3), value);
      for (let cursor = first + 4; cursor < end; cursor += 4) {
        const next = column + (load<usize>(cursor) >> 3);
        const following = load<f64>(next);
        store<f64>(entry, near * value + t * following);
        value = following;
        entry = next;
      }
    }
  }
}
