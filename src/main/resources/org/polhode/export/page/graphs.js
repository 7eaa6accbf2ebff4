// Draws what Graph.java wrote.

/** @typedef {{name: string, unjudged: string, rgb: number, dashes: number[], up: number[], breaks: number[]}} Line */
/** @typedef {{unit: string, ticks: {at: number, label: string}[]}} Scale */
/** @typedef {{title: string, from: number, to: number, againstTime: boolean, dots: boolean, times: number[], across: number[], lines: Line[], scales: Scale[]}} Graph */
/** @typedef {Record<string, string>} Colours */

const NOWHERE = -99999;
const density = () => Math.min(2, devicePixelRatio);
/** @type {(size: number) => string} */
const font = (size) => `${size}px Inter, system-ui, sans-serif`;

/** Gives a canvas a pixel for each of the screen's. @param {HTMLCanvasElement} canvas */
function fit(canvas) {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.round(side * density()));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

/** Clears a canvas, to be drawn on in CSS pixels. @param {HTMLCanvasElement} canvas */
function penOf(canvas) {
  fit(canvas);
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  pen.setTransform(density(), 0, 0, density(), 0, 0);
  pen.clearRect(0, 0, canvas.clientWidth, canvas.clientHeight);
  return pen;
}

/** Writes, and returns the width. @type {(pen: CanvasRenderingContext2D, text: string, at: Vector, colour: string, size: number, align?: CanvasTextAlign) => number} */
function write(pen, text, [x, y], colour, size, align = 'left') {
  Object.assign(pen, { font: font(size), fillStyle: colour, textAlign: align, textBaseline: 'middle' });
  pen.fillText(text, x, y);
  return pen.measureText(text).width;
}

/**
 * While a question is `open`, lines stop at the time, and only a scale of time is numbered.
 * @type {(canvas: HTMLCanvasElement, graph: Graph, time: number, open: boolean, colours: Colours) => void}
 */
function drawGraph(canvas, graph, time, open, colours) {
  const pen = penOf(canvas);
  const [left, top, bottom] = [44, 44, canvas.clientHeight - 20];
  const right = canvas.clientWidth - (graph.scales.length > 2 ? 44 : 14);
  /** @type {(place: number) => number} */
  const x = (place) => left + ((right - left) * place) / 1e4;
  /** @type {(place: number) => number} */
  const y = (place) => bottom + ((top - bottom) * place) / 1e4;
  const units = graph.scales.slice(1).map((scale) => scale.unit).filter(Boolean).join(', ');
  write(pen, graph.title + (units && ` (${units})`), [0, 10], colours.ink, 13);
  graph.scales.slice(0, open ? Number(graph.againstTime) : 3).forEach((scale, side) => {
    scale.ticks.forEach(({ at, label }, i) => {
      pen.fillStyle = `${colours.muted}28`;
      if (side === 0) pen.fillRect(x(at), top, 1, bottom - top);
      if (side === 1) pen.fillRect(left, y(at), right - left, 1);
      const spot = [[x(at), bottom + 11], [left - 4, y(at)], [right + 4, y(at)]][side];
      const words = side === 0 && i === 0 ? `${label} ${scale.unit}` : label;
      write(pen, words, spot, colours.muted, 10.5, side === 0 ? 'center' : side === 1 ? 'right' : 'left');
    });
  });
  const passed = graph.times.filter((t) => t <= Math.fround(time)).length;
  let legend = 0;
  graph.lines.forEach((line) => {
    Object.assign(pen, { strokeStyle: css(line.rgb), lineWidth: 1.6, lineJoin: 'bevel' });
    pen.setLineDash(graph.dots ? [] : line.dashes);
    pen.beginPath();
    const name = open ? line.unjudged : line.name;
    if (name) {
      pen.moveTo(legend, 29);
      pen.lineTo(legend + 16, 29);
      legend += 30 + write(pen, name, [legend + 20, 29], colours.ink, 12);
    }
    line.up.slice(0, open ? passed : undefined).forEach((up, i) => {
      if (up === NOWHERE) return;
      if (graph.dots) {
        pen.rect(x(graph.across[i]), y(up), 0.2, 0.2);
        return;
      }
      const joined = i > 0 && line.up[i - 1] !== NOWHERE && !line.breaks.includes(i);
      pen[joined ? 'lineTo' : 'moveTo'](x(graph.across[i]), y(up));
    });
    pen.stroke();
    if (passed) {
      pen.fillStyle = css(line.rgb);
      pen.beginPath();
      pen.arc(x(graph.across[passed - 1]), y(line.up[passed - 1]), 3, 0, 2 * Math.PI);
      pen.fill();
    }
  });
  pen.fillStyle = colours.ink;
  if (graph.againstTime) pen.fillRect(x((1e4 * (time - graph.from)) / (graph.to - graph.from)), top, 1, bottom - top);
}
