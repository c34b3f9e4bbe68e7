import { DEFAULT_TOLERANCE } from '../analysis/limits';
import type { CurvePoint, Sweep, SweepRequest } from '../analysis/results';
import { resolveSweep } from '../analysis/sweep-request';
import { InputError } from '../errors';
import { seededRandom } from '../kernels/random';
import { resolveSpecification } from '../nodes/specification';
import { type Point, range } from '../simplex/elements';
import { boundLebesgue } from './lebesgue';
import type { JobOptions } from './pool';
import { type JobRunner, mapInLanes } from './runner';

const CURVE_TOLERANCE = 1e-3;
const SEPARATE_STARTS = 8;

interface Trial {
  readonly alphas: readonly number[];
  readonly lebesgue: number;
}

/** Coarse to fine, so that a chart shows the curve's shape early. */
function visitingOrder(points: number): number[] {
  const coarseness = (k: number): number => (k === 0 || k === points - 1 ? points : k & -k);
  return range(points).sort((a, b) => coarseness(b) - coarseness(a));
}

/** The lowest few dips of the curve; a flat stretch counts once. */
function dips(curve: readonly CurvePoint[]): CurvePoint[] {
  const level = (k: number): number => curve[k]?.lebesgue ?? Infinity;
  return curve
    .filter(
      ({ lebesgue }, k) =>
        lebesgue < level(k - 1) * (1 - 1e-9) && lebesgue <= level(k + 1) * (1 + 1e-9),
    )
    .sort((a, b) => a.lebesgue - b.lebesgue)
    .slice(0, 4);
}

/** Values of α that push nodes out of the element or onto each other are no part of the curve. */
function skipUnusable(error: unknown): undefined {
  if (error instanceof InputError) return undefined;
  throw error;
}

/** Scans Λ(α), then descends from each dip. Curve points arrive as partial results. */
export async function sweepAlpha(
  runner: JobRunner,
  request: SweepRequest,
  { signal, onProgress }: JobOptions<CurvePoint> = {},
): Promise<Sweep> {
  const {
    dimension,
    order,
    range: [from, to],
    points,
    separate,
  } = resolveSweep(request);
  const lanes = runner.lanes(dimension, order);
  const separately = separate && dimension > 2;
  const steps = points + 8 + (separately ? 8 * (SEPARATE_STARTS + 1) : 0);
  let done = 0;

  const evaluate = async (
    alphas: readonly number[],
    tolerance: number,
  ): Promise<Trial & { at: Point }> => {
    const specification = resolveSpecification({ dimension, order, alpha: alphas });
    const { lower, at } = await boundLebesgue(runner, specification, { signal, tolerance });
    return { alphas, lebesgue: lower, at };
  };
  const tidy = (alpha: number, digits: number): number =>
    Math.min(to, Math.max(from, Number(alpha.toFixed(digits))));

  const scanned = await mapInLanes(visitingOrder(points), lanes, async (k) => {
    const alpha = tidy(from + ((to - from) * k) / (points - 1), 12);
    const trial = await evaluate([alpha], CURVE_TOLERANCE).catch(skipUnusable);
    const partial = trial && { alpha, lebesgue: trial.lebesgue };
    onProgress?.({ fraction: ++done / steps, message: 'Scanning α', partial });
    return trial;
  });
  const usable = scanned
    .filter((trial) => trial !== undefined)
    .sort((a, b) => a.alphas[0] - b.alphas[0]);
  if (usable.length === 0)
    throw new InputError(`No α from ${from} to ${to} keeps the nodes inside the element.`);
  const curve = usable.map(({ alphas, lebesgue }) => ({ alpha: alphas[0], lebesgue }));
  const hints = usable.map(({ at }) => at);

  const improve = async (
    incumbent: Trial | Promise<Trial>,
    toBeat: number,
    starts: readonly (readonly number[])[],
    message: string,
  ): Promise<Trial> => {
    onProgress?.({ fraction: done / steps, message });
    const descents = mapInLanes(starts, lanes, async (start) => {
      const input = {
        dimension,
        order,
        range: [from, to] as const,
        start,
        hints,
        toBeat,
      };
      const alphas =
        order < 3 || dimension < 2 ? undefined : await runner.run('refineAlpha', input, { signal });
      const trial =
        alphas &&
        (await evaluate(
          alphas.map((alpha) => tidy(alpha, 5)),
          DEFAULT_TOLERANCE,
        ).catch(skipUnusable));
      onProgress?.({ fraction: Math.min(1, (done += 8) / steps), message });
      return trial;
    });
    const [first, trials] = await Promise.all([incumbent, descents]);
    return trials.reduce<Trial>(
      (best, trial) => (trial && trial.lebesgue < best.lebesgue * (1 - 1e-9) ? trial : best),
      first,
    );
  };

  const low = dips(curve);
  const starts = low.map(({ alpha }) => [alpha]);
  const lowest = await improve(
    evaluate(starts[0], DEFAULT_TOLERANCE),
    low[0].lebesgue * (1 + CURVE_TOLERANCE),
    starts,
    'Refining the minimum',
  );
  const single = { alpha: lowest.alphas[0], lebesgue: lowest.lebesgue };
  if (!separately) return { curve, best: single, single, curveTolerance: CURVE_TOLERANCE };

  const levels = range(dimension - 1);
  const random = seededRandom(1);
  const equal = levels.map(() => single.alpha);
  const scattered = range(SEPARATE_STARTS).map(() =>
    levels.map(() => from + (to - from) * random()),
  );
  const { alphas, lebesgue } = await improve(
    { ...lowest, alphas: equal },
    lowest.lebesgue,
    [equal, ...scattered],
    'Separating α, β, γ',
  );
  return { curve, best: { alpha: alphas, lebesgue }, single, curveTolerance: CURVE_TOLERANCE };
}
