// Tables, bars and histograms.

const FIRST_ROWS = 10;

/** A column has a title and the value of a row, by which it sorts; `show` makes the cell, if that is not the value. */
function table(columns, rows) {
  const body = html("tbody");
  const order = [...rows];
  const more = html("button", { class: "more", click: () => { all = !all; render(); } });
  const heads = columns.map(column => html("th", { class: column.number ? "number" : "" },
    html("button", { click: () => sort(column) }, column.title)));
  let all = rows.length <= FIRST_ROWS + 2;
  more.hidden = all;

  function sort(column) {
    const head = heads[columns.indexOf(column)];
    const before = head.getAttribute("aria-sort");
    const descending = before ? before === "ascending" : typeof column.value(rows[0]) === "number";
    heads.forEach(other => other.removeAttribute("aria-sort"));
    head.setAttribute("aria-sort", descending ? "descending" : "ascending");
    const collator = new Intl.Collator("en", { numeric: true });
    const compare = (a, b) => typeof a === "number" && typeof b === "number" ? a - b : collator.compare(a, b);
    order.sort((a, b) => (descending ? -1 : 1) * compare(column.value(a), column.value(b)));
    render();
  }

  function render() {
    body.replaceChildren();
    fill(body, {}, (all ? order : order.slice(0, FIRST_ROWS)).map(row => html("tr", {}, columns.map(column =>
      html("td", { class: column.number ? "number" : "" }, (column.show ?? column.value)(row))))));
    more.textContent = all ? "Show fewer" : `Show all ${numberText(rows.length)}`;
  }

  render();
  return html("div", { class: "table" }, html("table", {}, html("thead", {}, html("tr", {}, heads)), body), more);
}

/** The first items, and a button that makes the rest. */
function firstFew(items, make) {
  const rest = items.slice(FIRST_ROWS);
  const more = html("button", { class: "more", click: () => more.replaceWith(fill(new DocumentFragment(), {}, rest.map(make))) },
    `Show all ${numberText(items.length)}`);
  return [...items.slice(0, FIRST_ROWS).map(make), rest.length > 0 && more];
}

function numberColumn(title, value, format = numberText) {
  return { title, value, number: true, show: row => format(value(row)) };
}

function timeColumn(title, value) {
  return numberColumn(title, value, time => timeText(time));
}

/** A share as a number and a bar, of which a part may be overhead. */
function gauge(share, overhead = 0) {
  const part = (name, size) => html("span", { class: name, style: `width: ${size * 100}%` });
  return html("div", { class: "gauge" }, html("span", { class: "value" }, percentText(share)),
    html("span", { class: "bar" }, part("main", share - overhead), part("overhead", overhead)));
}

function sparkline(distribution) {
  const counts = distribution.histogram.counts;
  const most = Math.max(...counts);
  return svg("svg", { class: "spark", viewBox: `0 0 ${Math.max(counts.length, 24)} 1`, preserveAspectRatio: "none" },
    counts.map((count, i) => {
      const height = count && Math.max(0.08, count / most);
      return svg("rect", { x: i, y: 1 - height, width: 0.85, height });
    }));
}

/** A histogram, with the limits that are given. One that is far from all the values is only pointed at. */
function histogram(distribution, lower = null, upper = null) {
  const WIDTH = 520, LEFT = 30, RIGHT = 490, TOP = 20, BOTTOM = 100;
  const { start, width, counts } = distribution.histogram;
  const end = start + width * counts.length;
  const single = distribution.min === distribution.max;
  const limits = [lower, upper].filter(limit => limit !== null);
  const reach = single ? Infinity : 5 * (end - start);
  const near = limits.filter(limit => limit > start - reach && limit < end + reach);
  const low = Math.min(start, ...near), high = Math.max(end, ...near);
  const margin = high - low > 1 ? (high - low) * 0.03 : Math.max(2, Math.abs(low) / 10);
  const x = time => LEFT + (RIGHT - LEFT) * (time - low + margin) / (high - low + 2 * margin);
  const most = Math.max(...counts);

  const bars = counts.map((count, i) => {
    const from = start + i * width, to = from + width;
    const outside = (upper !== null && Math.max(from, distribution.min) > upper)
      || (lower !== null && Math.min(to - 1, distribution.max) < lower);
    const height = Math.max(2, (BOTTOM - TOP) * count / most);
    const range = width === 1 ? timeText(from, 1) : `${timeText(from, width)} to ${timeText(to, width)}`;
    return count && svg("rect", {
      class: outside ? "outside" : "", x: single ? x(from) - 4 : x(from), y: BOTTOM - height, height,
      width: single ? 8 : Math.max(1.5, x(to) - x(from) - 1),
    }, svg("title", {}, `${range}: ${numberText(count)}`));
  });
  const marks = limits.flatMap(limit => {
    const at = Math.max(LEFT, Math.min(RIGHT, x(limit)));
    const isNear = near.includes(limit);
    const text = `limit ${timeText(limit)}`;
    return [
      isNear && svg("line", { class: "limit", x1: at, x2: at, y1: TOP - 4, y2: BOTTOM }),
      svg("text", { class: "limit", x: at, y: 11, "text-anchor": at < WIDTH / 4 ? "start" : at > WIDTH * 3 / 4 ? "end" : "middle" },
        isNear ? text : limit < low ? `← ${text}` : `${text} →`)];
  });
  const axis = ticks(low - margin, high + margin, 6).flatMap(({ time, text }) => [
    svg("line", { x1: x(time), x2: x(time), y1: TOP, y2: BOTTOM + 4 }),
    svg("text", { x: x(time), y: BOTTOM + 16, "text-anchor": "middle" }, text)]);
  return svg("svg", { class: "histogram", viewBox: `0 0 ${WIDTH} 122`, role: "img", "aria-label": "Histogram" },
    axis, svg("line", { x1: LEFT, x2: RIGHT, y1: BOTTOM, y2: BOTTOM }), bars, marks);
}

function distributionFigure(title, distribution, lower, upper) {
  if (distribution.count === 0) return null;
  const about = distribution.exact ? "" : "≈ ";
  const figures = distribution.min === distribution.max ? `always ${timeText(distribution.min)}` : [
    `min ${timeText(distribution.min)}`, `median ${about}${timeText(distribution.median)}`,
    `99% ${about}${timeText(distribution.percentile99)}`, `max ${timeText(distribution.max)}`,
    `mean ${timeText(distribution.mean)} ± ${timeText(distribution.deviation)}`,
  ].map(text => text.replaceAll(" ", "\u00A0")).join(" · ");
  return html("div", {}, histogram(distribution, lower, upper), html("p", { class: "soft" }, `${title}: ${figures}`));
}

/** The drawing of the design, in a frame that it can be enlarged and dragged in. */
function drawingViewer(drawing) {
  const frame = html("div", { class: "drawing", tabindex: 0 }, drawing);
  const natural = drawing.viewBox.baseVal.width;
  const resize = width => {
    const factor = width / drawing.clientWidth;
    const left = (frame.scrollLeft + frame.clientWidth / 2) * factor, top = (frame.scrollTop + frame.clientHeight / 2) * factor;
    drawing.style.width = `${width}px`;
    frame.scrollTo(left - frame.clientWidth / 2, top - frame.clientHeight / 2);
  };
  const fit = () => { drawing.style.width = `min(100%, ${natural}px)`; };
  frame.addEventListener("pointermove", event => {
    if (event.buttons === 1 && event.pointerType === "mouse") frame.scrollBy(-event.movementX, -event.movementY);
  });
  fit();
  return [html("div", { class: "tools" },
    html("button", { click: () => resize(Math.min(4 * natural, drawing.clientWidth * 1.6)) }, "Zoom in"),
    html("button", { click: () => resize(Math.max(200, drawing.clientWidth / 1.6)) }, "Zoom out"),
    html("button", { click: () => resize(natural) }, "Actual size"),
    html("button", { click: fit }, "Fit")), frame];
}
