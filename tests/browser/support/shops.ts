/** A job shop in the standard text format, with seeded routes and durations from 1 to `longest`. */
export function randomJobShop(jobs, machines, longest = 99) {
  let state = 12345;
  const draw = (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
  const lines = Array.from({ length: jobs }, () => {
    const left = Array.from({ length: machines }, (_, machine) => machine);
    return Array.from(
      { length: machines },
      () => `${left.splice(draw(left.length), 1)} ${1 + draw(longest)}`,
    ).join(" ");
  });
  return `${jobs} ${machines}\n${lines.join("\n")}\n`;
}
