// Being in the page is not being seen.

/**
 * Runs in the page, and leaves `whyUnseen` there: it says what keeps an element out of sight, or gives `null`.
 */
export function installSight() {
  const whyUnseen = (/** @type {Element | null} */ element) => {
    if (!element) return "not in the page";
    const box = element.getBoundingClientRect();
    const isWithin = (/** @type {DOMRect} */ outer) =>
      box.left >= outer.left - 1 && box.top >= outer.top - 1 && box.right <= outer.right + 1 && box.bottom <= outer.bottom + 1;
    if (box.width < 8 || box.height < 8) return "too small";
    if (!isWithin(new DOMRect(0, 0, innerWidth, innerHeight))) return "outside the window";
    for (let outer = element.parentElement; outer; outer = outer.parentElement) {
      const { overflow, contain, position } = getComputedStyle(outer);
      if ((overflow !== "visible" || contain === "strict") && !isWithin(outer.getBoundingClientRect())) return `cut off by .${outer.getAttribute("class")}`;
      if (position === "fixed") break;
    }
    const own = element.closest("g.value") ?? element;
    for (const x of [box.left + 3, box.left + box.width / 2, box.right - 3]) {
      for (const y of [box.top + 3, box.bottom - 3]) {
        const top = document.elementFromPoint(x, y);
        if (!own.contains(top)) return `covered by ${top?.outerHTML.slice(0, 80)}`;
      }
    }
    return null;
  };
  Object.assign(window, { whyUnseen });
}
