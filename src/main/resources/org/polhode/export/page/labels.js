// The text over the 3D view, kept from overlapping.

/** Moves to try, nearest first: none, and then rings of twelve. In CSS pixels. */
const DODGES = [[0, 0], ...Array.from({ length: 12 * 16 }, (_, i) => [Math.sin, Math.cos].map((f) => -3 * (1 + Math.floor(i / 12)) * f((i * Math.PI) / 6)))];

/** @type {(a: Area, b: Area) => boolean} */
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** The text of one picture. */
class Labels {
  /** @type {Area[]} */
  taken = [];

  /** @param {HTMLCanvasElement} canvas @param {string} background */
  constructor(canvas, background) {
    this.pen = penOf(canvas);
    this.width = canvas.clientWidth;
    /** How far down the panes may reach. */
    this.floor = canvas.clientHeight;
    Object.assign(this.pen, { shadowColor: background, shadowBlur: 3 * density() });
  }

  /** @param {string} text @param {number} size */
  measure(text, size) {
    this.pen.font = font(size);
    return this.pen.measureText(text).width;
  }

  /** Takes rows from the foot of the picture. @param {{text: string, rgb: number}[]} keys */
  legend(keys) {
    let [x, row] = [12, 0];
    const places = keys.map(({ text }) => {
      const width = this.measure(`● ${text}`, 12) + 12;
      if (x > 12 && x + width > this.width) [x, row] = [12, row + 1];
      x += width;
      return [x - width, row];
    });
    this.floor -= 16 * (row + 1) + 4;
    keys.forEach(({ text, rgb }, i) => write(this.pen, `● ${text}`, [places[i][0], this.floor + 12 + 16 * places[i][1]], css(rgb), 12));
  }

  /** Shrinks to fit its pane. @param {string} text @param {number} size @param {string} colour @param {Area} area @param {number} down */
  heading(text, size, colour, area, down) {
    const fitted = size * Math.min(1, (area.width - 16) / this.measure(text, size));
    const width = write(this.pen, text, [area.x + 12, area.y + down], colour, fitted);
    this.taken.push({ x: area.x + 12, y: area.y + down - size / 2, width, height: size });
  }

  /**
   * Writes at the nearest clear place in the pane. A label with none, or whose point is out of sight, is left out.
   * @param {Item} tag @param {Vector} point @param {Vector} offset @param {Area} area
   */
  tag({ style, alpha }, [x, y], [right, down], area) {
    if (!overlap({ x, y, width: 0, height: 0 }, area)) return;
    const size = Math.max(Math.min(11, style.size), style.size * Math.min(1, Math.min(area.width, area.height) / 420));
    const [width, height] = [this.measure(style.text, size) + 4, size + 2];
    for (const [dx, dy] of DODGES) {
      const box = {
        x: clamp(x + right + dx - width / 2, area.x, area.x + area.width - width),
        y: clamp(y + down + dy - height / 2, area.y, area.y + area.height - height),
        width,
        height,
      };
      if (this.taken.some((other) => overlap(box, other))) continue;
      this.taken.push(box);
      this.pen.globalAlpha = alpha;
      write(this.pen, style.text, [box.x + width / 2, box.y + height / 2], css(style.rgb), size, 'center');
      this.pen.globalAlpha = 1;
      return;
    }
  }
}
