// Plays what WebPage.java and Take.java wrote.

/** @typedef {{panes: {title: string, note: string, camera: Camera}[], legend: {text: string, rgb: number}[]}} Dressing */
/**
 * @typedef {object} Clip
 * @property {string} value
 * @property {{from: number, to: number, start: number, speed: number, unit: string, unitSize: number}} clock
 * @property {number} answerAt
 * @property {string} sentence
 * @property {string} frame
 * @property {{space: number[][], body: number[][], dressings: Dressing[]}} reel
 * @property {{label: string, bit: number}[]} layers
 * @property {Graph[][]} plots
 */
/** @typedef {{words: Words, paused: boolean, knob: string, clips: Clip[]}} Step */
/** @typedef {{title: string, caption: string, colours: Colours, lamps: number[][], first: number, steps: Step[], tables: Tables}} Show */

const FRAMES = ['Space', 'Body', 'Both'];
/** The switch of items that are right only from the scenario's own camera. */
const OWN_CAMERA = 1;
/** @type {(value: number, least: number, most: number) => number} */
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

class Player {
  time = 0;
  playing = false;
  frame = 'Space';
  /** The labels of the layers that are off. @type {Set<string>} */
  off = new Set();
  /** Changes to the scenario's camera. @type {Camera} */
  orbit = { azimuth: 0, elevation: 0, zoom: 1 };
  /** When the last picture of this stretch of play was drawn, in ms. */
  drawnAt = 0;
  awake = false;

  /** @param {Show} show */
  constructor(show) {
    this.show = show;
    this.reel = new Reel(show.tables);
    this.canvas = /** @type {HTMLCanvasElement} */ (part('solids'));
    this.labels = /** @type {HTMLCanvasElement} */ (part('labels'));
    this.solids = new Solids(this.canvas, this.reel, show.lamps);
    this.questions = show.steps.map((step) => new Question(step.words));
    this.step = show.first;
  }

  get clip() {
    return this.show.steps[this.step].clips[input('vary').valueAsNumber];
  }

  /** @param {number} index */
  open(index) {
    const { steps } = this.show;
    this.step = index;
    input('vary').max = String(steps[index].clips.length - 1);
    part('varied').hidden = !steps[index].knob;
    part('steps').hidden = steps.length < 2;
    input('back').disabled = index === 0;
    input('next').disabled = index === steps.length - 1;
    say('knob', steps[index].knob);
    say('count', `Step ${index + 1} of ${steps.length}`);
    this.questions[index].present(() => this.play(true));
    this.time = this.clip.clock.start;
    this.frame = this.clip.frame;
    this.orbit = { azimuth: 0, elevation: 0, zoom: 1 };
    this.off.clear();
    this.load();
    this.play(!steps[index].paused && !this.questions[index].open && !matchMedia('(prefers-reduced-motion)').matches);
  }

  /** Makes the controls of the present clip. */
  load() {
    const { reel, layers, plots, value } = this.clip;
    say('value', value);
    offer('frames', reel.body.length ? FRAMES : [], FRAMES.indexOf(this.frame), (index) => {
      this.frame = FRAMES[index];
    });
    const boxes = layers.map(({ label }) => {
      const box = Object.assign(document.createElement('input'), { type: 'checkbox', checked: !this.off.has(label) });
      box.addEventListener('change', () => this.off[box.checked ? 'delete' : 'add'](label));
      const row = document.createElement('label');
      row.append(box, label);
      return row;
    });
    part('layers').replaceChildren(...boxes);
    part('plots').replaceChildren(...plots.map((pages) => Object.assign(document.createElement('canvas'), { role: 'img', ariaLabel: pages[0].title })));
  }

  /** @param {boolean} playing */
  play(playing) {
    if (playing && this.time >= this.clip.clock.to) this.time = this.clip.clock.from;
    this.playing = playing;
    this.drawnAt = 0;
    this.wake();
  }

  /** @param {number} right @param {number} down in pixels dragged @param {number} zoom a factor */
  turn(right, down, zoom) {
    const { orbit } = this;
    const level = this.clip.reel.dressings[0].panes[0].camera.elevation;
    orbit.azimuth -= right / 150;
    if (down) orbit.elevation = clamp(level + orbit.elevation + down / 150, -1.57, 1.57) - level;
    orbit.zoom = clamp(orbit.zoom * zoom, 0.2, 12);
    this.wake();
  }

  /** Asks for a picture. A paused page draws nothing more. */
  wake() {
    if (this.awake) return;
    this.awake = true;
    requestAnimationFrame((now) => {
      const { from, to, speed } = this.clip.clock;
      this.awake = false;
      if (this.playing && this.drawnAt) this.time += Math.min(0.25, (now - this.drawnAt) / 1000) * speed;
      this.drawnAt = now;
      this.time = clamp(this.time, from, to);
      this.playing &&= this.time < to;
      this.draw();
      if (this.playing) this.wake();
    });
  }

  draw() {
    const { clock, plots, sentence, answerAt } = this.clip;
    const question = this.questions[this.step];
    const share = (this.time - clock.from) / (clock.to - clock.from);
    question.update(this.time >= answerAt);
    say('play', this.playing ? 'Pause' : 'Play');
    say('clock', `${(this.time / clock.unitSize).toFixed(2)} ${clock.unit}`);
    say('sentence', question.open ? '' : sentence);
    input('time').valueAsNumber = share;
    this.drawView(share);
    part('plots').querySelectorAll('canvas').forEach((canvas, i) => {
      const page = plots[i].findLast((each) => each.from <= this.time) ?? plots[i][0];
      drawGraph(canvas, page, this.time, question.open, this.show.colours);
    });
  }

  /** @param {number} share of the way through the clip */
  drawView(share) {
    const { reel, layers } = this.clip;
    const { orbit, canvas } = this;
    const { ink, muted, background } = this.show.colours;
    const tracks = !reel.body.length || this.frame === 'Space' ? [reel.space] : this.frame === 'Body' ? [reel.body] : [reel.space, reel.body];
    const place = share * (reel.space.length - 1);
    const key = Math.floor(place);
    const hidden = layers.reduce((bits, { label, bit }) => (this.off.has(label) ? bits | bit : bits), orbit.azimuth || orbit.elevation ? OWN_CAMERA : 0);
    const panes = tracks.flatMap((keys) => {
      const [dressing, ...rows] = keys[key];
      const next = (keys[key + 1] ?? keys[key]).slice(1);
      return rows.map((row, i) => ({ heading: reel.dressings[dressing].panes[i], items: this.reel.items(row, next[i] ?? row, place - key, hidden) }));
    });
    fit(canvas);
    this.solids.clear(background);
    const pen = penOf(this.labels);
    /** @type {(columns: number) => number} */
    const side = (columns) => Math.min(canvas.clientWidth / columns, canvas.clientHeight / Math.ceil(panes.length / columns));
    const columns = panes.reduce((best, _, i) => (side(i + 1) > side(best) ? i + 1 : best), 1);
    const [width, height] = [canvas.clientWidth / columns, canvas.clientHeight / Math.ceil(panes.length / columns)];
    panes.forEach(({ heading, items }, i) => {
      const area = { x: width * (i % columns), y: height * Math.floor(i / columns), width, height };
      const { azimuth, elevation, zoom } = heading.camera;
      const camera = { azimuth: azimuth + orbit.azimuth, elevation: elevation + orbit.elevation, zoom: zoom * orbit.zoom };
      this.solids.draw(items, camera, area, density());
      for (const tag of items.filter((item) => item.style.kind === 'tag')) {
        const [x, y, z] = seen(camera, tag.axes[3]);
        const scale = focal(camera, area) / Math.max(0.5, z + DISTANCE);
        const [right, down] = this.show.tables.rows[tag.shape];
        pen.globalAlpha = tag.alpha;
        write(pen, tag.style.text, [area.x + width / 2 + scale * x + right, area.y + height / 2 + scale * y + down], css(tag.style.rgb), tag.style.size, 'center');
      }
      pen.globalAlpha = 1;
      write(pen, heading.title, [area.x + 12, area.y + 14], ink, 13);
      write(pen, heading.note, [area.x + 12, area.y + 30], muted, 11);
    });
    // An entry of the legend goes once everything of its colour is switched off.
    const { rows, styles } = this.show.tables;
    const all = tracks.flatMap((keys) => keys[key].slice(1)).flatMap((row) => rows[row].map((i) => rows[i]));
    const legend = reel.dressings[tracks[0][key][0]].legend.filter(({ rgb }) => {
      const named = all.filter((item) => styles[item[0]].rgb === rgb);
      return !named.length || named.some((item) => !(item[1] & hidden));
    });
    legend.toReversed().forEach(({ text, rgb }, i) => {
      write(pen, `● ${text}`, [12, canvas.clientHeight - 12 - 16 * i], css(rgb), 12);
    });
  }
}

/** One pointer orbits, and two pinch. @param {Player} player */
function listenToView(player) {
  const view = player.labels;
  /** @type {Map<number, PointerEvent>} */
  const down = new Map();
  view.addEventListener('pointerdown', (event) => {
    view.setPointerCapture(event.pointerId);
    down.set(event.pointerId, event);
  });
  view.addEventListener('lostpointercapture', (event) => down.delete(event.pointerId));
  view.addEventListener('pointermove', (event) => {
    const last = down.get(event.pointerId);
    if (!last) return;
    down.set(event.pointerId, event);
    const other = [...down.values()].find((each) => each !== event);
    if (other) {
      const [before, after] = [last, event].map((end) => 1 + Math.hypot(end.x - other.x, end.y - other.y));
      player.turn(0, 0, after / before);
    } else player.turn(event.x - last.x, event.y - last.y, 1);
  });
  view.addEventListener('wheel', (event) => {
    event.preventDefault();
    player.turn(0, 0, Math.exp(-event.deltaY / 600));
  }, { passive: false });
  view.addEventListener('keydown', (event) => {
    const move = { ArrowLeft: [-15, 0, 1], ArrowRight: [15, 0, 1], ArrowUp: [0, -15, 1], ArrowDown: [0, 15, 1], '+': [0, 0, 1.2], '-': [0, 0, 1 / 1.2] }[event.key];
    if (move) player.turn(move[0], move[1], move[2]);
  });
}

async function start() {
  const bytes = Uint8Array.from(atob(part('data').textContent ?? ''), (letter) => letter.charCodeAt(0));
  /** @type {Show} */
  const show = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
  for (const [name, colour] of Object.entries(show.colours)) document.body.style.setProperty(`--${name}`, colour);
  document.title = show.title;
  say('title', show.title);
  say('caption', show.caption);
  const player = new Player(show);
  part('play').addEventListener('click', () => player.play(!player.playing));
  part('back').addEventListener('click', () => player.open(player.step - 1));
  part('next').addEventListener('click', () => player.open(player.step + 1));
  part('reset').addEventListener('click', () => Object.assign(player.orbit, { azimuth: 0, elevation: 0, zoom: 1 }));
  part('vary').addEventListener('input', () => player.load());
  part('time').addEventListener('input', () => {
    const { from, to } = player.clip.clock;
    const share = input('time').valueAsNumber;
    player.time = from * (1 - share) + to * share;
    player.play(false);
  });
  for (const type of ['click', 'input', 'resize']) addEventListener(type, () => player.wake());
  player.canvas.addEventListener('webglcontextlost', () => say('problem', 'The browser took away the 3D view. Reload the page.'));
  listenToView(player);
  player.open(show.first);
}

start().catch((error) => say('problem', `This page cannot play: ${error.message}`));
