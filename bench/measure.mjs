function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** For each function, the milliseconds of one call in each round. They take turns, so that noise falls on all. */
export function race(contenders, { rounds, calls }) {
  const times = contenders.map(() => []);
  for (let round = -Math.ceil(rounds / 3); round < rounds; round++) {
    contenders.forEach((work, index) => {
      const start = performance.now();
      for (let call = 0; call < calls; call++) work();
      if (round >= 0) times[index].push((performance.now() - start) / calls);
    });
  }
  return times;
}

/** The median of the rounds' own ratios, which a machine's changing speed leaves alone. */
export function ratio(what, ours, theirs, limit, unit = 'ms') {
  const result = median(ours.map((value, round) => value / theirs[round]));
  const detail = `${median(ours).toPrecision(3)} / ${median(theirs).toPrecision(3)} ${unit}`;
  return {
    what,
    result: `${result.toFixed(2)}×`,
    detail,
    ...(limit && { target: `${limit}×`, holds: result <= limit }),
  };
}
