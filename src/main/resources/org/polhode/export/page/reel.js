// Unpacks what Store.java wrote, and finds the items between two keys.

/** @typedef {number[]} Vector */
/** @typedef {{kind: string, rgb: number, size: number, through: boolean, text: string}} Style */
/** @typedef {{grain: number, rows: number[][], styles: Style[], pools: Record<number, number[]>}} Tables */
/**
 * An item at one instant. `axes` are the images of its x, y, z and origin. Its shape is `share` of
 * the way from the row `shape` to the row `becoming`.
 * @typedef {{style: Style, alpha: number, shape: number, becoming: number, share: number, fade: number, axes: Vector[]}} Item
 */

/** @type {(a: Vector, b: Vector) => number} */
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
/** @type {(a: Vector, b: Vector) => Vector} */
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
/** @type {(a: Vector) => Vector} */
const unit = (a) => a.map((x) => x / (Math.hypot(...a) || 1));
/** @type {(a: Vector, b: Vector, share: number) => Vector} */
const mix = (a, b, share) => a.map((x, i) => x + share * (b[i] - x));
/** @type {(rgb: number) => string} */
const css = (rgb) => `#${rgb.toString(16).padStart(6, '0')}`;

/** @type {(v: Vector, axis: Vector, angle: number) => Vector} */
function turned(v, axis, angle) {
  const across = cross(axis, v);
  const along = dot(axis, v) * (1 - Math.cos(angle));
  return v.map((x, i) => x * Math.cos(angle) + across[i] * Math.sin(angle) + axis[i] * along);
}

/**
 * Between two placements: a steady turn, with whatever stretch is left over mixed in.
 * @type {(a: Vector[], b: Vector[], share: number) => Vector[]}
 */
function between(a, b, share) {
  const [p, q] = [a, b].map((axes) => {
    const z = unit(axes[2]);
    const y = unit(cross(z, axes[0]));
    return [cross(y, z), y, z];
  });
  const spins = p.map((v, i) => cross(v, q[i]));
  const sine = [0, 1, 2].map((i) => (spins[0][i] + spins[1][i] + spins[2][i]) / 2);
  const cosine = (dot(p[0], q[0]) + dot(p[1], q[1]) + dot(p[2], q[2]) - 1) / 2;
  const angle = Math.hypot(...sine) < 1e-9 ? 0 : Math.atan2(Math.hypot(...sine), cosine);
  const axis = unit(sine);
  const axes = [0, 1, 2].map((i) => turned(mix(a[i], turned(b[i], axis, -angle), share), axis, share * angle));
  return [...axes, mix(a[3], b[3], share)];
}

/** Whether the switches that are on meet a need of Switches.java. @type {(all: number, any: number, on: number) => boolean} */
const met = (all, any, on) => (all & on) === all && (!any || (any & on) !== 0);

class Reel {
  /** @param {Tables} tables */
  constructor(tables) {
    this.tables = tables;
  }

  /** x, y, z of each point in turn. @param {number} row */
  points(row) {
    const [pool, power, count, ...rest] = this.tables.rows[row];
    const xyz = new Float32Array(3 * count);
    xyz.set(rest.slice(0, 3));
    let end = 3;
    for (let i = 6; i < rest.length; i += 2) {
      xyz.set(this.tables.pools[pool].slice(3 * rest[i], 3 * (rest[i] + rest[i + 1])), end);
      end += 3 * rest[i + 1];
    }
    if (count > 1) xyz.set(rest.slice(3, 6), end);
    const scale = 2 ** (power - 1) / this.tables.grain;
    return xyz.map((x) => x * scale);
  }

  /**
   * Points on their way from one row to another. A curve that `grows` draws its new points out of its end.
   * @param {number} row @param {number} nextRow @param {number} share @param {boolean} grows
   */
  morph(row, nextRow, share, grows) {
    const now = this.points(row);
    if (nextRow === row || !share) return now;
    const next = this.points(nextRow);
    if (!now.length || next.length < now.length || (next.length > now.length && !grows)) return now;
    return next.map((x, i) => {
      const from = now[i < now.length ? i : now.length - 3 + (i % 3)];
      return from + share * (x - from);
    });
  }

  /**
   * The opacity at so many points; the last value goes on.
   * @param {number} row @param {number} count @returns {Float32Array}
   */
  fade(row, count) {
    if (row < 0) return new Float32Array(count).fill(1);
    const [base, ...pairs] = this.tables.rows[row];
    const opacity = base < 0 ? new Float32Array(count) : this.fade(base, count);
    for (let i = 0, at = 0; i < pairs.length; i += 2) {
      const end = i + 2 < pairs.length ? at + pairs[i + 1] : count;
      for (; at < end; at++) opacity[at] += pairs[i] / 255;
    }
    return opacity;
  }

  /** Each item of a pane as its two rows joined. @param {number} row */
  listed(row) {
    const { rows } = this.tables;
    const items = [];
    for (let i = 0, what = 0, where = 0; i < rows[row].length; i += 2) {
      what += rows[row][i];
      where += rows[row][i + 1];
      items.push([...rows[what], ...rows[where]]);
    }
    return items;
  }

  /**
   * A pane's items, a share of the way to the next key's. Items of one style pair off in order.
   * @param {number} row @param {number} nextRow @param {number} share
   * @param {number} on the bits of the switches that are on
   * @returns {Item[]}
   */
  items(row, nextRow, share, on) {
    const { rows, styles, grain } = this.tables;
    /** @type {(item: number[]) => Vector[]} */
    const axes = (item) => [7, 10, 13, 16].map((at) => item.slice(at, at + 3).map((x) => x / grain / 2 ** item[at < 16 ? 5 : 6]));
    const [now, next] = [row, nextRow].map((list) => this.listed(list).filter((item) => met(rows[item[1]][0], rows[item[1]][1], on)));
    /** @type {(all: number[][], like: number[]) => number[][]} */
    const kin = (all, like) => all.filter((item) => item[0] === like[0] && item[1] === like[1]);
    return now.map((a) => {
      const [before, after] = [kin(now, a), kin(next, a)];
      const b = before.length === after.length ? after[before.indexOf(a)] : a;
      const placed = a === b ? axes(a) : between(axes(a), axes(b), share);
      return { style: styles[a[0]], alpha: a[2] / 255, shape: a[3], becoming: b[3], share, fade: a[4], axes: placed };
    });
  }
}
