// Reads a timeline of the report at any scale.

class Level {
  constructor(timeline) {
    Object.assign(this, timeline);
    this.areas = [0];
    for (let i = 1; i < this.times.length; i++) {
      this.areas.push(this.areas[i - 1] + this.levels[i - 1] * (this.times[i] - this.times[i - 1]));
    }
    this.binAreas = [0];
    this.means.forEach((mean, i) => this.binAreas.push(this.binAreas[i] + mean * this.binWidth));
  }

  isExact(until) {
    return this.means.length === 0 || until <= this.exactUntil;
  }

  mean(from, to) {
    if (!this.isExact(to)) return (this.binArea(to) - this.binArea(from)) / (to - from);
    const first = this.changeAt(from), last = this.changeAt(to);
    if (first === last) return this.levels[first] ?? 0;
    const area = (i, time) => i < 0 ? 0 : this.areas[i] + this.levels[i] * (time - this.times[i]);
    return (area(last, to) - area(first, from)) / (to - from);
  }

  /** What a pixel column shows: the mean, except that a lone step goes to its nearer edge and so stays sharp. */
  shade(from, to) {
    const width = to - from, before = this.changeAt(from - width);
    const lone = this.isExact(to + width) && this.changeAt(to + width) === before + 1;
    return lone ? this.levels[this.changeAt(from + width / 2)] ?? 0 : this.mean(from, to);
  }

  peak(from, to) {
    const exact = this.isExact(to);
    const values = exact ? this.levels : this.peaks;
    const last = exact ? this.changeAt(to) : this.binAt(to);
    let peak = 0;
    for (let i = Math.max(0, exact ? this.changeAt(from) : this.binAt(from)); i <= last; i++) peak = Math.max(peak, values[i]);
    return peak;
  }

  /** The position of the last change up to a time, or -1. */
  changeAt(time) {
    let low = 0, high = this.times.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.times[middle] <= time) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  binAt(time) {
    return Math.min(this.means.length - 1, Math.floor(time / this.binWidth));
  }

  binArea(time) {
    const bin = this.binAt(time);
    return this.binAreas[bin] + this.means[bin] * (time - bin * this.binWidth);
  }
}
