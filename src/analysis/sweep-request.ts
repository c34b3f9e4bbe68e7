import { InputError, quote } from '../errors';
import { resolveSpecification } from '../nodes/specification';
import { assertLebesgueSize } from './limits';
import type { SweepRequest } from './results';

const MAX_POINTS = 1001;

export function resolveSweep({
  dimension,
  order,
  range = [0, 3],
  points = 31,
  separate = false,
}: SweepRequest): Required<SweepRequest> {
  ({ dimension, order } = resolveSpecification({ dimension, order }));
  assertLebesgueSize(dimension, order);
  if (!(
    Array.isArray(range) &&
    range.length === 2 &&
    range.every(Number.isFinite) &&
    range[0] >= 0 &&
    range[0] < range[1] &&
    range[1] <= 1000
  )) {
    throw new InputError(
      `The range of α must be two rising numbers from 0 to 1000, not ${quote(range)}.`,
    );
  }
  if (!Number.isInteger(points) || points < 2 || points > MAX_POINTS) {
    throw new InputError(`A sweep takes from 2 to ${MAX_POINTS} points, not ${quote(points)}.`);
  }
  return { dimension, order, range, points, separate };
}
