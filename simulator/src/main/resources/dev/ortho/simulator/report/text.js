// Numbers as text, and elements that hold text. Nothing on the page is ever parsed as markup.

const UNITS = ["ps", "ns", "us", "ms", "s"];

function unitOf(picoseconds) {
  return Math.max(0, Math.min(UNITS.length - 1, Math.floor(Math.log10(Math.abs(picoseconds) || 1e12) / 3)));
}

/** To four digits, or to as many as tell apart two times that lie one step apart. */
function timeText(picoseconds, step, unit = unitOf(picoseconds)) {
  const scale = 1000 ** unit;
  const amount = picoseconds / scale;
  const decimals = step ? Math.ceil(Math.log10(scale / step) - 1e-9) : 3 - Math.floor(Math.log10(Math.abs(amount) || 1));
  const digits = amount.toLocaleString("en", { maximumFractionDigits: Math.max(0, Math.min(12, decimals)) });
  return `${digits} ${UNITS[unit]}`;
}

function percentText(share) {
  const text = (share * 100).toFixed(1);
  return (text === "0.0" && share > 0 ? "<0.1" : text === "100.0" && share < 1 ? ">99.9" : text) + "%";
}

function numberText(value) {
  if (typeof value !== "number") return value;
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) return Number(value.toPrecision(6)).toExponential();
  return value.toLocaleString("en", size >= 1e5 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 6 });
}

function countText(count, noun, plural = noun + "s") {
  return `${numberText(count)} ${count === 1 ? noun : plural}`;
}

function placeText(location) {
  return `${location.file}:${location.line}`;
}

/** Round times from start to end, at most so many. */
function ticks(start, end, most) {
  const least = Math.max(1, (end - start) / most);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * [1, 2, 5, 10].find(factor => power * factor >= least);
  const unit = unitOf(Math.max(Math.abs(start), Math.abs(end)));
  const first = Math.ceil(start / step);
  return Array.from({ length: Math.floor(end / step) - first + 1 }, (_, i) => (first + i) * step || 0)
    .map(time => ({ time, text: timeText(time, step, unit) }));
}

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else element.setAttribute(name, value);
  }
  for (const child of children.flat()) {
    if (child) element.append(child);
  }
  return element;
}

/** An element. A function among the attributes listens to the event of that name. */
function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function soft(text) {
  return html("span", { class: "soft" }, text);
}
