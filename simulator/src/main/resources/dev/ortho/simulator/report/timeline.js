// Lanes that share one stretch of time, which can be zoomed and moved.

class Timeline {
  constructor(end) {
    this.end = end;
    this.from = 0;
    this.to = end;
    this.lanes = new WeakMap();
    this.inSight = new Set();
    this.tip = html("div", { class: "tip", hidden: "" });
    this.range = html("output", { class: "soft" });
    this.watcher = new IntersectionObserver(entries => {
      entries.forEach(entry => this.inSight[entry.isIntersecting ? "add" : "delete"](entry.target));
      entries.filter(entry => entry.isIntersecting).forEach(entry => this.draw(entry.target));
    }, { rootMargin: "400px" });
    addEventListener("resize", () => this.redraw());
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.redraw());
    this.show(0, end);
    // The watcher reports only after the first paint, and never for a printed page.
    const drawFirst = most => [...document.querySelectorAll(".lane canvas")].slice(0, most).forEach(canvas => this.draw(canvas));
    queueMicrotask(() => drawFirst(40));
    addEventListener("beforeprint", () => drawFirst(Infinity));
  }

  tools() {
    return [
      html("button", { click: () => this.zoom(0.5, this.from === 0 ? 0 : 0.5) }, "Zoom in"),
      html("button", { click: () => this.zoom(2, 0.5) }, "Zoom out"),
      html("button", { click: () => this.move(-0.5) }, "Earlier"),
      html("button", { click: () => this.move(0.5) }, "Later"),
      html("button", { click: () => this.show(0, this.end) }, "Whole run")];
  }

  row(kind, label, lane) {
    const canvas = html("canvas", { style: `height: ${lane.height}px` });
    const share = event => (event.clientX - canvas.getBoundingClientRect().left) / canvas.clientWidth;
    let grabbed = null;
    fill(canvas, {
      pointerdown: event => { grabbed = share(event); canvas.setPointerCapture(event.pointerId); },
      lostpointercapture: () => { grabbed = null; },
      pointerleave: () => { this.tip.hidden = true; },
      dblclick: event => this.zoom(0.25, share(event)),
      pointermove: event => {
        if (grabbed === null) return this.explain(lane, share(event), canvas.clientWidth, event);
        this.move(grabbed - share(event));
        grabbed = share(event);
      },
      wheel: event => {
        if (event.ctrlKey || event.metaKey) this.zoom(Math.exp(Math.max(-50, Math.min(50, event.deltaY)) / 100), share(event));
        else if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) this.move(event.deltaX / canvas.clientWidth);
        else return;
        event.preventDefault();
      },
    }, []);
    this.lanes.set(canvas, lane);
    this.watcher.observe(canvas);
    return html("div", { class: `lane ${kind}` }, html("div", { class: "name" }, label), canvas);
  }

  /** The anchor, a share of the width, stays where it is. */
  zoom(factor, anchor) {
    const span = this.to - this.from;
    const narrowest = Math.max(10, this.end * 1e-12);
    const wanted = Math.max(narrowest, span * factor);
    this.show(this.from + (span - wanted) * anchor, wanted);
  }

  move(share) {
    this.show(this.from + (this.to - this.from) * share, this.to - this.from);
  }

  show(from, span) {
    const width = Math.min(this.end, span);
    this.from = Math.max(0, Math.min(this.end - width, from));
    this.to = this.from + width;
    this.range.textContent = `${timeText(this.from, width / 1000)} to ${timeText(this.to, width / 1000)}`;
    this.tip.hidden = true;
    this.redraw();
  }

  redraw() {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.inSight.forEach(canvas => this.draw(canvas)));
  }

  draw(canvas) {
    const lane = this.lanes.get(canvas), width = canvas.clientWidth;
    const scale = Math.ceil(devicePixelRatio);
    canvas.width = width * scale;
    canvas.height = lane.height * scale;
    const context = canvas.getContext("2d");
    context.scale(scale, scale);
    context.font = "11px system-ui, sans-serif";
    const edges = Float64Array.from({ length: width + 1 }, (_, x) => this.from + (this.to - this.from) * x / width);
    if (width > 0) lane.draw(context, edges, lane.height);
  }

  explain(lane, share, width, event) {
    const step = (this.to - this.from) / width;
    const from = Math.max(0, Math.min(this.end - step, this.from + (this.to - this.from) * share));
    this.tip.replaceChildren(...[soft(timeText(from, step)), ...lane.describe(from, from + step)].map(line => html("div", {}, line)));
    this.tip.hidden = false;
    this.tip.style.left = "0";
    this.tip.style.left = `${Math.max(0, Math.min(event.clientX + 12, innerWidth - this.tip.offsetWidth - 20))}px`;
    const below = event.clientY + 16;
    this.tip.style.top = `${below + this.tip.offsetHeight < innerHeight ? below : event.clientY - this.tip.offsetHeight - 8}px`;
  }
}

function byUtilization(resources) {
  return [...resources].sort((a, b) => b.utilization - a.utilization);
}

/** A process has the same color on every resource, and the busiest ones get colors of their own. */
function processColors(resources) {
  const served = new Map();
  for (const user of resources.flatMap(resource => resource.users)) {
    served.set(user.process, (served.get(user.process) ?? 0) + user.served);
  }
  const palette = themeColor("--series").split(/\s+/);
  return new Map([...served].sort((a, b) => b[1] - a[1]).map(([process], rank) => [process, palette[rank % palette.length]]));
}

function resourceRows(timeline, resource, colors, names, startOpen) {
  const users = [...resource.users].sort((a, b) => b.served - a.served).map(user => ({
    name: names.full(user.process), shortName: names.short(user.process), color: colors.get(user.process),
    share: user.served / timeline.end, served: new Level(user.servedTimeline), waiting: new Level(user.waitingTimeline),
  }));
  const detail = html("div");
  const expand = open => {
    toggle.setAttribute("aria-expanded", open);
    detail.hidden = !open;
    if (open && !detail.firstChild) {
      fill(detail, {}, users.map(user => timeline.row("user",
        [html("span", { title: user.name }, swatch(user.color), user.shortName), soft(percentText(user.share))], userLane(user))));
    }
  };
  const toggle = html("button", { title: resource.path, click: () => expand(detail.hidden) }, resource.path);
  expand(startOpen);
  return [timeline.row("resource", [toggle, soft(percentText(resource.utilization))],
    resourceLane(users, new Level(resource.switchingTimeline))), detail];
}

function bufferRows(timeline, buffers) {
  const FIRST = 6;
  const rows = new Map();
  const row = buffer => {
    if (!rows.has(buffer)) {
      const peak = `peak ${numberText(buffer.peakFill)}` + (buffer.capacity === null ? "" : `/${numberText(buffer.capacity)}`);
      rows.set(buffer, timeline.row("buffer", [html("span", { title: buffer.path }, buffer.path), soft(peak)],
        bufferLane(buffer, new Level(buffer.fillTimeline))));
    }
    return rows.get(buffer);
  };
  let all = buffers.length <= FIRST + 2;
  const list = html("div");
  const search = html("input", { type: "search", placeholder: "Find a buffer", "aria-label": "Find a buffer", input: render });
  const more = html("button", { click: () => { all = !all; render(); } });
  const tools = html("div", { class: "tools" }, html("h3", {}, "Fill"), all ? [] : [search, more]);

  function render() {
    const found = buffers.filter(buffer => buffer.path.toLowerCase().includes(search.value.toLowerCase()));
    list.replaceChildren();
    fill(list, {}, (all ? found : found.slice(0, FIRST)).map(row));
    more.textContent = all ? "Show fewer" : `Show all ${numberText(found.length)}`;
  }

  render();
  return [tools, list];
}

function timelineView(report, buffers, names) {
  const timeline = new Timeline(report.time);
  const coarse = [
    ...report.resources.flatMap(resource => [resource.switchingTimeline,
      ...resource.users.flatMap(user => [user.servedTimeline, user.waitingTimeline])]),
    ...buffers.map(buffer => buffer.fillTimeline)].filter(track => track.means.length > 0);
  const coarseFrom = coarse.reduce((least, track) => Math.min(least, track.exactUntil), Infinity);
  const colors = processColors(report.resources);
  const few = report.resources.flatMap(resource => resource.users).length <= 12;
  const key = (color, text) => html("span", { class: "soft" }, " ", swatch(`var(${color})`), text, " ");
  return [
    html("div", { class: "tools" }, timeline.tools(), timeline.range),
    html("div", {},
      timeline.row("axis", [], axisLane(coarseFrom)),
      byUtilization(report.resources).flatMap(resource => resourceRows(timeline, resource, colors, names, few)),
      buffers.length > 0 && bufferRows(timeline, buffers)),
    html("div", { class: "tools" },
      report.resources.length > 0 && [key("--ink", "context switch"), key("--wait", "waiting")],
      buffers.length > 0 && [key("--accent", "mean fill"), key("--pale", "peak fill")],
      coarse.length > 0 && key("--warn",
        `from ${timeText(coarseFrom)} on, only means over ${timeText(coarse[0].binWidth)} are kept; a trace has every change`)),
    timeline.tip];
}
