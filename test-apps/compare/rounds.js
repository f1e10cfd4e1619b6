export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

/**
 * Measures the rows for `count` rounds, taking turns, so that a busy moment hits them all. Gives each row's samples. A
 * row takes part in every `strideOf(row)`-th round.
 */
export const inRounds = (rows, count, measure, strideOf = () => 1) => {
  const samples = rows.map(() => []);
  for (let round = 0; round < count; round++) {
    for (const [index, row] of rows.entries()) if (round % strideOf(row) === 0) samples[index].push(measure(row));
  }
  return samples;
};
