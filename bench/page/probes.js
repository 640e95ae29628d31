// Functions that run inside the page. Each is sent there as text, so each stands alone.

/** Resolves to the time since navigation at which a colored vertex was first painted. */
export function noteFirstDrawing() {
  Object.assign(window, {
    firstDrawing: new Promise((resolve) => {
      const look = () => {
        const drawn = document
          .querySelector("chroma-shop")
          ?.shadowRoot?.querySelector('[aria-label^="v1, color"]');
        if (drawn) setTimeout(() => resolve(performance.now()));
        else requestAnimationFrame(look);
      };
      look();
    }),
  });
}

/**
 * Milliseconds from an action to the changed, laid-out graph. Painting is not included.
 * @param {Element} element @param {{press?: string, field?: string, value?: string, problem?: object}} action
 * @returns {Promise<number>}
 */
export async function timeRedraw(element, { press, field, value = "", problem }) {
  const root = /** @type {ShadowRoot} */ (element.shadowRoot);
  const labeled = (/** @type {string} */ name) =>
    /** @type {HTMLInputElement} */ (root.querySelector(`[aria-label="${name}"]`));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const changed = new Promise((resolve) => {
    const observer = new MutationObserver(() => resolve(observer.disconnect()));
    const watched = /** @type {Element} */ (root.querySelector(press ? ".step-count" : ".viewport-graph"));
    observer.observe(watched, { subtree: true, childList: true, attributes: true, characterData: true });
  });
  const start = performance.now();
  if (press) labeled(press).click();
  if (problem) Object.assign(element, { problem });
  if (field) {
    labeled(field).value = value;
    for (const type of ["input", "change"]) labeled(field).dispatchEvent(new Event(type, { bubbles: true }));
  }
  await changed;
  root.querySelector(".figure")?.getBoundingClientRect();
  return performance.now() - start;
}

/**
 * Opens a problem, lets it be solved, and returns the longest main-thread task while opening and
 * while solving. The browser reports only tasks of 50 ms or more; 0 stands for none.
 * @param {Element} element @param {object} problem
 */
export async function longestTasks(element, problem) {
  const pause = (/** @type {number} */ ms) => new Promise((resolve) => setTimeout(resolve, ms));
  /** @type {PerformanceEntry[]} */
  const tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: "longtask" });
  await pause(0);
  Object.assign(element, { problem });
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const opened = performance.now();
  do await pause(200);
  while (element.shadowRoot?.querySelector(".solve")?.textContent === "Stop");
  await pause(500);
  const longest = (/** @type {boolean} */ solving) =>
    Math.max(0, ...tasks.filter((task) => task.startTime >= opened === solving).map((task) => task.duration));
  return { opening: longest(false), solving: longest(true) };
}

/** Milliseconds from a click on Stop until the button offers Solve again. @param {Element} element */
export async function timeStop(element) {
  const button = /** @type {HTMLElement} */ (element.shadowRoot?.querySelector(".solve"));
  if (button.textContent !== "Stop") throw new Error("The solver is not running.");
  const start = performance.now();
  button.click();
  while (button.textContent === "Stop") await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}

/**
 * Presses Next until step `last`, in bursts, as a held key would on a slow screen.
 * @param {Element} element @param {number} last
 */
export async function stepUpTo(element, last) {
  const root = /** @type {ShadowRoot} */ (element.shadowRoot);
  const next = /** @type {HTMLElement} */ (root.querySelector('[aria-label="Next step"]'));
  const shown = () => Number(root.querySelector(".step-count")?.textContent?.match(/^(\d+) \//)?.[1] ?? -1);
  while (shown() < last) {
    if (next.ariaDisabled === "true") throw new Error(`The search ended at step ${shown()}.`);
    const goal = Math.min(last, shown() + 100);
    for (let step = shown(); step < goal; step++) next.click();
    while (shown() < goal && next.ariaDisabled !== "true")
      await new Promise((resolve) => setTimeout(resolve));
  }
}
