export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time of one call of each function, in milliseconds. They take turns, so that noise falls on all. */
export function race(contenders, { rounds, calls }) {
  const times = contenders.map(() => []);
  for (let round = -Math.ceil(rounds / 3); round < rounds; round++) {
    contenders.forEach((work, index) => {
      const start = performance.now();
      for (let call = 0; call < calls; call++) work();
      if (round >= 0) times[index].push((performance.now() - start) / calls);
    });
  }
  return times.map(median);
}

export function ratio(what, ours, theirs, limit, unit = 'ms') {
  const detail = `${ours.toPrecision(3)} / ${theirs.toPrecision(3)} ${unit}`;
  return { what, result: `${(ours / theirs).toFixed(2)}×`, target: `${limit}×`, holds: ours / theirs <= limit, detail };
}
