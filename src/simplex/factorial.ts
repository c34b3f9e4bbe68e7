const factorials = [1n];

export function factorial(n: number): bigint {
  while (factorials.length <= n) factorials.push(factorials.at(-1)! * BigInt(factorials.length));
  return factorials[n];
}

export function choose(n: number, k: number): bigint {
  return factorial(n) / (factorial(k) * factorial(n - k));
}
