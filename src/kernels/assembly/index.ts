// Every matrix is an address and a row stride, both in bytes. The caller owns the memory.
export {
  addMagnitudes,
  addProducts,
  addScaled,
  copy,
  dot,
  largest,
  takeExcess,
  scatter,
  takeSigns,
  transposeInto,
} from './vector';
export { multiplyAdd } from './product';
export { factorize, solveLower, solveUpper } from './lu';
export { splitColumn, splitPanel, splitSingles } from './subdivision';
export { gatherPanel, gatherSingles, narrowPanel } from './gather';
export { signedLanes, signedSingles, spanPanel, sumPanel, sumSingles } from './panels';
export { lowerDegree, tabulateProducts } from './monomials';
export { multiplySparse } from './sparse';
