import { LagrangeBasis } from '../basis/lagrange';
import { residualOf } from '../basis/residual';
import { singularNodes } from '../errors';
import { withHeap } from '../kernels/heap';
import type { ReportProgress } from '../progress';
import { nodeCount, type Point } from '../simplex/elements';
import { shapeOf } from '../simplex/node-set';
import { assertLattice, assertLebesgueSize } from './limits';
import type { LatticeSample } from './results';

/** Lazily, since a lattice may not fit in memory. `most` caps each weight by the one before. */
function* latticeIndices(
  length: number,
  total: number,
  most: number,
  descending: boolean,
): Generator<number[]> {
  const least = length === 1 ? total : descending ? Math.ceil(total / length) : 0;
  for (let first = Math.min(total, most); first >= least; first--) {
    if (length === 1) yield [first];
    else {
      for (const rest of latticeIndices(
        length - 1,
        total - first,
        descending ? first : most,
        descending,
      )) {
        yield [first, ...rest];
      }
    }
  }
}

/** The paper's estimate of Λ: the largest value on an equispaced lattice. */
export function sampleLattice(
  nodes: readonly Point[],
  divisions: number,
  report?: ReportProgress<never>,
): LatticeSample {
  const { dimension, order } = shapeOf(nodes);
  assertLebesgueSize(dimension, order);
  assertLattice(dimension, divisions);
  return withHeap(() => {
    const basis = new LagrangeBasis(nodes);
    if (!(residualOf(basis) < 0.5)) throw singularNodes();
    const symmetric = basis.symmetry !== undefined;
    let best: LatticeSample = { divisions, value: 0, at: nodes[0] };
    let block: Point[] = [];
    let done = 0;
    const flush = (): void => {
      basis.lebesgueFunction(block).forEach((value, k) => {
        if (value > best.value) best = { divisions, value, at: block[k] };
      });
      done += block.length;
      report?.({ fraction: symmetric ? undefined : done / nodeCount(dimension, divisions) });
      block = [];
    };
    for (const index of latticeIndices(dimension + 1, divisions, divisions, symmetric)) {
      if (block.push(index.map((weight) => weight / divisions)) === 256) flush();
    }
    flush();
    return best;
  });
}
