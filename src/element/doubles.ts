// The operations in double precision that the exact ones are built on. They use the SIMD
// kernels, or plain JavaScript where a limit on address space keeps WebAssembly from starting.
import { LuDecomposition, Matrix as PlainMatrix } from 'ml-matrix';
import { factorize, solve } from '../kernels/dense';
import {
  allocateZeros,
  copyTable,
  copyToHeap,
  type HeapMatrix,
  kernels,
  kernelsAvailable,
  withHeap,
} from '../kernels/heap';
import { createMatrix, type Matrix, toRows } from '../kernels/matrix';

/** It lives until the enclosing `withHeap` returns. */
export function zeros(rows: number, columns: number): Matrix {
  return kernelsAvailable() ? allocateZeros(rows, columns) : createMatrix(rows, columns);
}

/** Writes the target's first rows, each from its entries and the column that each goes to. */
export function scatterRows(
  rows: readonly (readonly [Float64Array, Int32Array])[],
  target: Matrix,
): void {
  const { columns, data } = target;
  if (!kernelsAvailable()) {
    rows.forEach(([entries, places], row) => {
      for (let k = 0; k < columns; k++) data[row * columns + places[k]] = entries[k];
    });
    return;
  }
  withHeap(() => {
    // Most rows share their entries or their places with others.
    const copies = new Map<object, number>();
    const addressOf = (table: Float64Array | Int32Array): number =>
      copies.get(table) ?? copies.set(table, copyTable(table)).get(table)!;
    rows.forEach(([entries, places], row) => {
      const start = (target as HeapMatrix).address + 8 * row * columns;
      kernels().scatter(columns, addressOf(places), addressOf(entries), start);
    });
  });
}

/** Adds A·B to C's columns from `first` on, using as many of B's columns as fit. */
export function multiplyInto(a: Matrix, b: Matrix, c: Matrix, first: number): void {
  const width = Math.min(b.columns, c.columns - first);
  if (kernelsAvailable()) {
    const [left, right, sum] = [a, b, c].map((matrix) => (matrix as HeapMatrix).address);
    const [m, k] = [a.rows, a.columns];
    // prettier-ignore
    kernels().multiplyAdd(m, width, k, 1, left, 8 * k, 8, right, 8 * b.columns, sum + 8 * first, 8 * c.columns);
    return;
  }
  for (let i = 0; i < a.rows; i++) {
    for (let k = 0; k < a.columns; k++) {
      const [factor, from, to] = [a.data[i * a.columns + k], k * b.columns, i * c.columns + first];
      if (factor !== 0) for (let j = 0; j < width; j++) c.data[to + j] += factor * b.data[from + j];
    }
  }
}

/** A function that gives A⁻¹·B, or undefined where A is singular in doubles. It overwrites A. */
export function solverOf(a: Matrix): ((b: Matrix) => Float64Array) | undefined {
  if (kernelsAvailable()) {
    const factorization = factorize(a as HeapMatrix);
    return factorization && ((b) => solve(factorization, copyToHeap(b)).data);
  }
  const factors = new LuDecomposition(new PlainMatrix(toRows(a)));
  if (factors.isSingular()) return undefined;
  return (b) => Float64Array.from(factors.solve(new PlainMatrix(toRows(b))).to1DArray());
}
