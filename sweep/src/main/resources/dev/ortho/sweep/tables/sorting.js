"use strict";
// A click on a heading sorts by that column, and a second click turns the order round. Blank cells stay last.
document.addEventListener("click", event => {
  const heading = event.target.closest("th");
  if (!heading) return;
  const sign = heading.ariaSort === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.cells) other.ariaSort = null;
  heading.ariaSort = sign > 0 ? "ascending" : "descending";
  const words = new Intl.Collator("en", {numeric: true});
  const compare = (a, b) => (!a.textContent - !b.textContent)
      || sign * (a.dataset.value ? a.dataset.value - b.dataset.value : words.compare(a.textContent, b.textContent));
  const body = heading.closest("table").tBodies[0];
  body.append(...[...body.rows].sort((a, b) => compare(a.cells[heading.cellIndex], b.cells[heading.cellIndex])));
});
