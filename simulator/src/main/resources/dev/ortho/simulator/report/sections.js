// Builds the page from the report.

/** A task goes by what is mapped to it, since its own name is seldom more than a number. */
function processNames(mappings) {
  const clients = new Map();
  for (const mapping of mappings) {
    clients.set(mapping.task, (clients.get(mapping.task) ?? new Set()).add(mapping.process ?? mapping.instance));
  }
  const runs = path => [...(clients.get(path) ?? [])];
  const list = names => names.slice(0, 3).join(", ") + (names.length > 3 ? ` and ${names.length - 3} more` : "");
  return {
    runs: path => list(runs(path)),
    short: path => runs(path).length === 1 ? runs(path)[0] : path,
    full: path => clients.has(path) ? `${path} (${list(runs(path))})` : path,
  };
}

function section(title, note, ...content) {
  return html("section", { id: title.toLowerCase() }, html("h2", {}, title), html("p", { class: "soft" }, note), ...content);
}

function pathColumn(title) {
  return { title, value: row => row.path, show: row => [row.path, " ", soft(row.type)] };
}

function headline(report) {
  const card = (title, value, note, tone = "") =>
    html("div", { class: "card" }, soft(title), html("strong", { class: tone }, value), soft(note));
  const having = outcome => report.constraints.filter(verdict => verdict.outcome === outcome);
  const total = report.constraints.length;
  const worst = ["violated", "untested", "met"].find(outcome => having(outcome).length > 0);
  const bottleneck = report.resources.find(resource => resource.path === report.bottleneck);
  const ending = {
    ended: "The run ended normally",
    failed: "The run failed",
    deadlock: "The run ended in a deadlock",
    cancelled: "The run was interrupted",
  };
  const named = verdicts => verdicts.slice(0, 4).map(verdict => verdict.name).join(", ") + (verdicts.length > 4 ? ", …" : "");
  return html("div", { class: "cards" },
    card("Simulated time", timeText(report.time), ending[report.ending], report.ending === "ended" ? "" : "violated"),
    worst && card("Constraints", `${having(worst).length} of ${total} ${worst}`, named(having(worst)), worst),
    bottleneck && card("Bottleneck", bottleneck.path, `${percentText(bottleneck.utilization)} busy`));
}

function constraintSection(report) {
  const values = { latency: "Latency", rate: "Time taken", jitter: "Lateness", deadline: "Lateness" };
  const rank = verdict => ["violated", "untested", "met"].indexOf(verdict.outcome);
  const finding = verdict => ({
    violated: `${numberText(verdict.violations)} of ${countText(verdict.instances, "instance")} violated it. The first: ${verdict.detail}.`,
    untested: `Nothing to judge: ${verdict.detail}.`,
    met: `Held in ${countText(verdict.instances, "instance")}; ${verdict.detail}.`,
  })[verdict.outcome];
  const entry = verdict => html("div", { class: "entry pair" },
    html("div", {},
      html("h3", {}, html("span", { class: `badge ${verdict.outcome}` }, verdict.outcome), verdict.name),
      html("p", { class: "soft" }, `${verdict.kind}: ${verdict.rule}`),
      html("p", {}, finding(verdict)),
      html("p", { class: "soft" }, placeText(verdict.location))),
    distributionFigure(values[verdict.kind], verdict.values, verdict.lowerLimit, verdict.upperLimit));
  return section("Constraints", "Instances are counted from 0.",
    firstFew([...report.constraints].sort((a, b) => rank(a) - rank(b)), entry));
}

function resourceSection(report, names) {
  const share = time => report.time ? time / report.time : 0;
  const resources = byUtilization(report.resources);
  const users = resource => table([
    { title: "Process", value: user => user.process, show: user => [user.process, " ", soft(names.runs(user.process))] },
    { title: "Share of the run", value: user => user.served, show: user => gauge(share(user.served)) },
    numberColumn("Requests", user => user.requests),
    timeColumn("Served", user => user.served),
    timeColumn("Waiting", user => user.waiting),
    timeColumn("Worst response", user => user.worstResponse),
  ], [...resource.users].sort((a, b) => b.served - a.served));
  const details = resource => html("details", resource.path === report.bottleneck ? { open: "" } : {},
    html("summary", {}, resource.path, " ", soft(`response times, and ${countText(resource.users.length, "process", "processes")}`)),
    distributionFigure("From request to issue", resource.response), users(resource));
  return section("Resources", "Utilization includes context switches. Waiting is the time a request was pending and not being served.",
    table([
      pathColumn("Resource"),
      { title: "Utilization", value: row => row.utilization, show: row => gauge(row.utilization, share(row.switching)) },
      numberColumn("Switching", row => share(row.switching), percentText),
      numberColumn("Requests", row => row.requests),
      timeColumn("Waiting", row => row.waiting),
      timeColumn("Mean wait", row => row.requests && row.waiting / row.requests),
      timeColumn("Worst response", row => row.response.max),
    ], resources), firstFew(resources, details));
}

function timeFull(buffer) {
  return buffer.peakFill === buffer.capacity ? buffer.timeAtPeak : 0;
}

function bufferSection(report, buffers) {
  const share = time => time / report.time;
  return section("Buffers", "One that is mostly full lies before a slow stage, and one that is mostly empty after it.", table([
    pathColumn("Buffer"),
    { title: "Time full", value: timeFull, show: row => gauge(share(timeFull(row))) },
    numberColumn("Time empty", row => share(row.timeEmpty), percentText),
    numberColumn("Mean fill", row => row.meanFill, mean => mean.toFixed(2)),
    numberColumn("Peak", row => row.peakFill),
    numberColumn("Capacity", row => row.capacity ?? Infinity, capacity => capacity === Infinity ? "–" : numberText(capacity)),
    numberColumn("Items", row => row.written),
  ], buffers));
}

function actionSection(report, names) {
  const total = action => action.duration.count * action.duration.mean;
  const name = action => `${action.path}.${action.name}`;
  return section("Actions", "From the beginning to the end of each service, labelled statement and action that a netlist names.", table([
    { title: "Action", value: name, show: row => [name(row), " ", soft(names.runs(row.path))] },
    numberColumn("Runs", row => row.duration.count),
    timeColumn("Total", total),
    timeColumn("Mean", row => row.duration.mean),
    timeColumn("Min", row => row.duration.min),
    { title: "Distribution", value: row => row.duration.deviation, show: row => row.duration.deviation > 0 && sparkline(row.duration) },
    timeColumn("Max", row => row.duration.max),
  ], [...report.actions].sort((a, b) => total(b) - total(a))));
}

function figureSection(report) {
  const counts = report.meters.map(meter => ({ path: meter.path, name: "requests", value: meter.requests }));
  return section("Figures", "What the components measured, and how often each meter was asked.", table([
    { title: "Instance", value: row => row.path },
    { title: "Figure", value: row => row.name },
    numberColumn("Value", row => row.value),
  ], [...report.figures, ...counts]));
}

function designSection(design) {
  const count = (kind, ...nouns) => countText(design.instances.filter(instance => instance.kind === kind).length, ...nouns);
  const drawing = document.getElementById("drawing").content.querySelector("svg");
  const action = mapping => `${mapping.instance}.${mapping.action}`;
  const caller = mapping => mapping.process && mapping.process !== mapping.instance && soft(` by ${mapping.process}`);
  return section("Design",
    [count("process", "process", "processes"), count("medium", "medium", "media"), count("manager", "quantity manager"),
      countText(design.mappings.length, "mapped action")].join(", ") + ".",
    drawingViewer(drawing),
    design.mappings.length > 0 && table([
      { title: "Action", value: action, show: row => [action(row), caller(row)] },
      { title: "Runs as", value: row => `${row.task}.${row.service}` },
      { title: "Mapped at", value: row => placeText(row.location) },
    ], design.mappings));
}

function showReport(report) {
  const names = processNames(report.design.mappings);
  const timed = report.time > 0;
  const buffers = timed ? [...report.buffers].sort((a, b) => timeFull(b) - timeFull(a) || b.meanFill - a.meanFill) : [];
  const sections = [
    report.constraints.length > 0 && constraintSection(report),
    report.resources.length > 0 && resourceSection(report, names),
    !timed && section("Timeline", "No simulated time passed. Time comes from delays, and from a mapping onto an architecture with costs."),
    timed && report.resources.length + buffers.length > 0 && section("Timeline",
      "Drag to move. Double-click, pinch, or hold Ctrl and turn the wheel to zoom. A resource opens into its processes.",
      timelineView(report, buffers, names)),
    buffers.length > 0 && bufferSection(report, buffers),
    report.actions.length > 0 && actionSection(report, names),
    report.figures.length + report.meters.length > 0 && figureSection(report),
    designSection(report.design),
  ].filter(Boolean);
  const settings = Object.entries(report.design.settings).map(([name, value]) => `${name} = ${value}`).join(", ");
  document.title = `${report.design.top} – Ortho report`;
  fill(document.querySelector("main"), {}, [
    html("header", {},
      html("div", {}, html("h1", {}, report.design.top), settings && html("p", { class: "soft" }, settings)),
      html("nav", {}, sections.map(part => html("a", { href: `#${part.id}` }, part.firstChild.textContent)))),
    headline(report),
    report.message && html("pre", {}, report.message),
    sections]);
}

showReport(JSON.parse(document.getElementById("data").textContent));
