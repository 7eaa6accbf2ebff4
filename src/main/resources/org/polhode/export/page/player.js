// Plays what WebPage.java and Take.java wrote.

/** @typedef {{panes: {title: string, note: string, camera: Camera}[], legend: {text: string, rgb: number, need: {all: number, any: number}}[]}} Dressing */
/** @typedef {{look: {fixed: number, free: number}, tracks: number[][][]}} Recording */
/**
 * @typedef {object} Clip
 * @property {string} value
 * @property {{from: number, to: number, start: number, speed: number, unit: string, unitSize: number}} clock
 * @property {number} answerAt
 * @property {string} sentence
 * @property {string} frame
 * @property {Recording[]} reels
 * @property {Dressing[]} dressings
 * @property {number} shown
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
  /** The bits of the layers that are on, and the index of the recording that has them. */
  on = 0;
  recording = 0;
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
    this.on = this.clip.shown;
    this.load();
    this.play(!steps[index].paused && !this.questions[index].open && !matchMedia('(prefers-reduced-motion)').matches);
  }

  /** Makes the controls of the present clip. */
  load() {
    const { layers, plots, value } = this.clip;
    say('value', value);
    const boxes = layers.map(({ label, bit }) => {
      const box = Object.assign(document.createElement('input'), { type: 'checkbox' });
      box.addEventListener('change', () => this.choose(this.on ^ bit, bit));
      const row = document.createElement('label');
      row.append(box, label);
      return row;
    });
    part('drawer').hidden = !boxes.length;
    part('layers').replaceChildren(...boxes);
    part('plots').replaceChildren(...plots.map((pages) => Object.assign(document.createElement('canvas'), { role: 'img', ariaLabel: pages[0].title })));
    this.choose(this.on, 0);
  }

  /**
   * Takes the recording nearest to a set of layers, and ticks what it really shows.
   * @param {number} wanted @param {number} insisted the bit that must be as wanted
   */
  choose(wanted, insisted) {
    const { reels, layers } = this.clip;
    const sets = reels.map(({ look }) => look.fixed | (wanted & look.free));
    const misses = sets.map((set) => ((set ^ wanted) & insisted ? Infinity : layers.filter(({ bit }) => (set ^ wanted) & bit).length));
    this.recording = misses.indexOf(Math.min(...misses));
    this.on = sets[this.recording];
    part('layers').querySelectorAll('input').forEach((box, i) => {
      box.checked = (this.on & layers[i].bit) !== 0;
    });
    const [space, body] = reels[this.recording].tracks;
    offer('frames', String(space) === String(body) ? [] : FRAMES, FRAMES.indexOf(this.frame), (index) => {
      this.frame = FRAMES[index];
    });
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
    const level = this.clip.dressings[0].panes[0].camera.elevation;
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
    const { reels, dressings } = this.clip;
    const { orbit, canvas } = this;
    const { ink, muted, background } = this.show.colours;
    const { tracks } = reels[this.recording];
    const chosen = tracks[FRAMES.indexOf(this.frame)];
    const shown = chosen.length ? [chosen] : tracks.slice(0, 2);
    const place = share * (shown[0].length - 1);
    const key = Math.floor(place);
    const on = this.on | (orbit.azimuth || orbit.elevation ? 0 : OWN_CAMERA);
    const panes = shown.flatMap((track) => {
      const [dressing, ...rows] = track[key];
      const [nextDressing, ...next] = track[key + 1]?.length === track[key].length ? track[key + 1] : track[key];
      return rows.map((row, i) => {
        const heading = dressings[dressing].panes[i];
        const own = glide(heading.camera, dressings[nextDressing].panes[i].camera, place - key);
        return { heading, own, items: this.reel.items(row, next[i], place - key, on) };
      });
    });
    const legend = shown.flatMap((track) => dressings[track[key][0]].legend).filter(({ need }) => met(need.all, need.any, on));
    fit(canvas);
    this.solids.clear(background);
    const labels = new Labels(this.labels, background);
    labels.legend([...new Map(legend.map((entry) => [entry.text, entry])).values()]);
    /** @type {(columns: number) => number} */
    const side = (columns) => Math.min(canvas.clientWidth / columns, labels.floor / Math.ceil(panes.length / columns));
    const columns = panes.reduce((best, _, i) => (side(i + 1) > side(best) ? i + 1 : best), 1);
    const [width, height] = [canvas.clientWidth / columns, labels.floor / Math.ceil(panes.length / columns)];
    panes.forEach(({ heading, own, items }, i) => {
      const area = { x: width * (i % columns), y: height * Math.floor(i / columns), width, height };
      const { azimuth, elevation, zoom } = own;
      const camera = { azimuth: azimuth + orbit.azimuth, elevation: elevation + orbit.elevation, zoom: zoom * orbit.zoom };
      this.solids.draw(items, camera, area, density());
      labels.heading(heading.title, 13, ink, area, 14);
      labels.heading(heading.note, 11, muted, area, 30);
      for (const tag of items.filter((item) => item.style.kind === 'tag').toSorted((a, b) => b.style.size - a.style.size)) {
        const [x, y, z] = seen(camera, tag.axes[3]);
        const scale = focal(camera, area) / (z + DISTANCE);
        if (scale > 0) labels.tag(tag, [area.x + width / 2 + scale * x, area.y + height / 2 + scale * y], this.show.tables.rows[tag.shape], area);
      }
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
