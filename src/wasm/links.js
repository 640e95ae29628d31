// A graph's arcs and edges, between pairs of names and a flat array of numbers. Millions of strings
// would take seconds to cross into WebAssembly.

/**
 * On 100,000 names, a bare object is some three times quicker than a Map.
 * @param {string[]} names @returns {Record<string, number>}
 */
export function numberNames(names) {
  const numbers = Object.create(null);
  for (const [number, name] of names.entries()) numbers[name] = number;
  return numbers;
}

/**
 * Fills `ends` from the links at `start` and after. Returns how many were pairs of known names.
 * @param {Record<string, number>} numbers @param {unknown[]} links @param {number} start @param {Uint32Array} ends
 * @returns {number}
 */
export function numberLinks(numbers, links, start, ends) {
  const count = ends.length / 2;
  for (let index = 0; index < count; index++) {
    const link = links[start + index];
    if (!Array.isArray(link) || link.length !== 2) return index;
    const from = typeof link[0] === "string" ? numbers[link[0]] : undefined;
    const to = typeof link[1] === "string" ? numbers[link[1]] : undefined;
    if (from === undefined || to === undefined) return index;
    ends[2 * index] = from;
    ends[2 * index + 1] = to;
  }
  return count;
}

/** @param {string[]} names @param {Uint32Array} ends @returns {[string, string][]} */
export function nameLinks(names, ends) {
  const links = new Array(ends.length / 2);
  for (let index = 0; index < links.length; index++) {
    links[index] = [names[ends[2 * index]], names[ends[2 * index + 1]]];
  }
  return links;
}
