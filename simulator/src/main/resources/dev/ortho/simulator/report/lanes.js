// The rows of the timeline. Each pixel column shows the mean over its stretch of time, so one way of drawing gives a
// schedule when zoomed in and a utilization curve when zoomed out. A lane's `draw` gets the columns' edges in time, and
// its `describe` gives the lines of the tip for one column.

function themeColor(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

function swatch(color) {
  return html("span", { class: "swatch", style: `background: ${color}` });
}

function eachColumn(edges, visit) {
  for (let x = 0; x + 1 < edges.length; x++) visit(x, edges[x], edges[x + 1]);
}

/** A user has a name, a color, and the levels `served` and `waiting`. */
function resourceLane(users, switching) {
  return {
    height: 36,
    draw(context, edges, height) {
      const stacked = new Float64Array(edges.length);
      const stack = (level, color, name) => {
        const whole = [];
        context.fillStyle = color;
        eachColumn(edges, (x, from, to) => {
          const share = level.shade(from, to);
          if (share <= 0) return;
          stacked[x] += share;
          context.fillRect(x, height * (1 - stacked[x]), 1, height * share);
          if (share < 1) return;
          if (whole.at(-1)?.end === x) whole.at(-1).end++;
          else whole.push({ start: x, end: x + 1 });
        });
        context.fillStyle = "#10151c";
        const room = name ? context.measureText(name).width + 8 : Infinity;
        whole.filter(run => run.end - run.start > room).forEach(run => context.fillText(name, run.start + 4, height / 2 + 4));
      };
      users.forEach(user => stack(user.served, user.color, user.shortName));
      stack(switching, themeColor("--ink"));
    },
    describe(from, to) {
      const parts = [...users, { name: "switching", color: "var(--ink)", served: switching }]
        .map(user => ({ user, share: user.served.mean(from, to) }))
        .filter(part => part.share > 1e-6)
        .sort((a, b) => b.share - a.share);
      const waiting = users.reduce((sum, user) => sum + user.waiting.mean(from, to), 0);
      const busy = Math.min(1, parts.reduce((sum, part) => sum + part.share, 0));
      return [`${percentText(busy)} busy, ${numberText(Number(waiting.toFixed(1)))} waiting`,
        ...parts.slice(0, 6).map(({ user, share }) => [swatch(user.color), `${user.name}: ${percentText(share)}`])];
    },
  };
}

function userLane(user) {
  return {
    height: 16,
    draw(context, edges, height) {
      const waitColor = themeColor("--wait");
      eachColumn(edges, (x, from, to) => {
        const share = user.served.shade(from, to);
        const served = share > 1e-6 ? Math.max(1, share * height) : 0, waiting = user.waiting.shade(from, to) * height;
        context.fillStyle = waitColor;
        context.fillRect(x, height - served - waiting, 1, waiting);
        context.fillStyle = user.color;
        context.fillRect(x, height - served, 1, served);
      });
    },
    describe: (from, to) => [user.name,
      `served ${percentText(user.served.mean(from, to))}, waiting ${percentText(user.waiting.mean(from, to))}`],
  };
}

function bufferLane(buffer, level) {
  return {
    height: 24,
    draw(context, edges, height) {
      const scale = height / Math.max(1, buffer.peakFill);
      for (const [measure, color] of [["peak", "--pale"], ["shade", "--accent"]]) {
        context.fillStyle = themeColor(color);
        eachColumn(edges, (x, from, to) => context.fillRect(x, height, 1, -scale * level[measure](from, to)));
      }
    },
    describe: (from, to) => [buffer.path,
      `mean fill ${numberText(Number(level.mean(from, to).toFixed(2)))}, peak ${numberText(level.peak(from, to))}`],
  };
}

/** From `coarseFrom` on, the lanes hold only means over bins. */
function axisLane(coarseFrom) {
  return {
    height: 26,
    draw(context, edges, height) {
      const width = edges.length - 1, from = edges[0], to = edges[width];
      const x = time => (time - from) / (to - from) * width;
      if (coarseFrom < to) {
        context.fillStyle = themeColor("--warn");
        context.fillRect(Math.max(0, x(coarseFrom)), height - 2, width, 2);
      }
      context.fillStyle = themeColor("--soft");
      for (const { time, text } of ticks(from, to, Math.max(2, width / 110))) {
        const size = context.measureText(text).width;
        context.fillRect(Math.min(width - 1, Math.round(x(time))), height - 7, 1, 7);
        context.fillText(text, Math.max(0, Math.min(width - size, x(time) - size / 2)), height - 11);
      }
    },
    describe: () => [],
  };
}
