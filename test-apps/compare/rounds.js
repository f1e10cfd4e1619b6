export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

/** Measures each row `count` times, taking turns, so that a busy moment hits them all. Gives each row's samples. */
export const inRounds = (rows, count, measure) => {
  const rounds = Array.from({ length: count }, () => rows.map(measure));
  return rows.map((_, index) => rounds.map((round) => round[index]));
};
