// Draws items with WebGL, with the camera of Projection.java and the light of Lighting.java.

/** @typedef {{azimuth: number, elevation: number, zoom: number}} Camera */
/** @typedef {{x: number, y: number, width: number, height: number}} Area */

const DISTANCE = 8;

/** From the scene to the eye's axes: right, down and ahead. @type {(camera: Camera, v: Vector) => Vector} */
function seen({ azimuth, elevation }, v) {
  const ahead = [-Math.cos(azimuth) * Math.cos(elevation), -Math.sin(azimuth) * Math.cos(elevation), -Math.sin(elevation)];
  const right = [-Math.sin(azimuth), Math.cos(azimuth), 0];
  return [dot(right, v), dot(cross(ahead, right), v), dot(ahead, v)];
}

/** @type {(a: Camera, b: Camera, share: number) => Camera} */
function glide(a, b, share) {
  const turn = Math.atan2(Math.sin(b.azimuth - a.azimuth), Math.cos(b.azimuth - a.azimuth));
  const [azimuth, elevation, zoom] = mix([a.azimuth, a.elevation, a.zoom], [a.azimuth + turn, b.elevation, b.zoom], share);
  return { azimuth, elevation, zoom };
}

/** In CSS pixels. @type {(camera: Camera, area: Area) => number} */
const focal = (camera, area) => (camera.zoom * Math.min(area.width, area.height) * DISTANCE) / 3.8;

const SHARED = `#version 300 es
precision highp float;
uniform mat3 axes; uniform vec3 origin; uniform vec3 lens; uniform vec4 colour;
uniform float size; uniform float kind; uniform vec4 lamps[3];
vec4 clip(vec3 p) { return vec4(vec2(p.x, -p.y) * lens.z / lens.xy, p.z - 1., p.z); }
`;

const SURFACE = [
  `layout(location=0) in vec3 point; layout(location=1) in vec3 normal; layout(location=2) in float fade;
  out vec3 p; out vec3 n; out float f;
  void main() {
    p = axes * point + origin; f = fade;
    mat3 m = axes / max(length(axes[0]), max(length(axes[1]), length(axes[2])));
    n = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])) * normal;
    gl_Position = clip(kind == 2. ? p * .999 : p);
  }`,
  `in vec3 p; in vec3 n; in float f; out vec4 pixel;
  void main() {
    vec3 u = normalize(n);
    float shine = pow(max(1e-6, dot(u, normalize(lamps[0].xyz - vec3(0, 0, 1)))), 64.);
    float light = .34;
    for (int i = 0; i < 3; i++) light += lamps[i].w * max(0., dot(u, lamps[i].xyz));
    float grazing = 1. - abs(dot(u, normalize(p)));
    float glass = .5 + 1.9 * grazing * grazing + .5 * max(0., dot(u, lamps[0].xyz)) + shine;
    pixel = kind <= 0. ? vec4(colour.rgb * mix(light, 1., size) + (kind < 0. ? 0. : .36) * lamps[0].w * shine, 1)
      : vec4(colour.rgb, kind == 1. ? min(.9, colour.a * glass) : colour.a * f);
  }`,
];

const STROKE = [
  `layout(location=0) in vec3 start; layout(location=1) in vec3 end;
  layout(location=2) in float startFade; layout(location=3) in float endFade;
  out vec2 corner; out float f;
  void main() {
    corner = vec2(gl_VertexID / 2, gl_VertexID % 2) * 2. - 1.;
    vec4 a = clip((axes * start + origin) * .998), b = clip((axes * end + origin) * .998);
    vec2 along = normalize((b.xy / b.w - a.xy / a.w) * lens.xy + 1e-6);
    vec2 offset = kind == 1. ? corner : corner.y * vec2(-along.y, along.x);
    f = corner.x < 0. ? startFade : endFade;
    gl_Position = corner.x < 0. ? a : b;
    gl_Position.xy += offset * size / 2. / lens.xy * gl_Position.w;
  }`,
  `in vec2 corner; in float f; out vec4 pixel;
  void main() {
    if (kind == 1. && length(corner) > 1.) discard;
    pixel = vec4(colour.rgb, colour.a * f);
  }`,
];

class Solids {
  /** @param {HTMLCanvasElement} canvas @param {Reel} reel @param {number[][]} lamps */
  constructor(canvas, reel, lamps) {
    const gl = canvas.getContext('webgl2', { alpha: false });
    if (!gl) throw new Error('it needs WebGL 2, which this browser does not offer.');
    this.gl = gl;
    this.reel = reel;
    this.lamps = lamps.flat();
    this.surface = this.program(SURFACE);
    this.stroke = this.program(STROKE);
    this.buffers = [0, 1, 2, 3, 4].map(() => gl.createBuffer());
    /** @type {Map<number, {points: Float32Array, normals: Float32Array, corners: Uint32Array}>} */
    this.meshes = new Map();
  }

  /** @param {string[]} sources */
  program(sources) {
    const gl = this.gl;
    const program = gl.createProgram();
    [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].forEach((type, i) => {
      const shader = /** @type {WebGLShader} */ (gl.createShader(type));
      gl.shaderSource(shader, SHARED + sources[i]);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    });
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(String(gl.getProgramInfoLog(program)));
    const names = ['axes', 'origin', 'lens', 'colour', 'size', 'kind', 'lamps'];
    return { program, at: Object.fromEntries(names.map((name) => [name, gl.getUniformLocation(program, name)])) };
  }

  /** @param {string} background as #rrggbb */
  clear(background) {
    const gl = this.gl;
    const [r, g, b] = [1, 3, 5].map((at) => parseInt(background.slice(at, at + 2), 16) / 255);
    gl.clearColor(r, g, b, 1);
    gl.depthMask(true);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
  }

  /** @param {Item[]} items @param {Camera} camera @param {Area} area @param {number} density */
  draw(items, camera, area, density) {
    const gl = this.gl;
    gl.viewport(area.x * density, gl.canvas.height - (area.y + area.height) * density, area.width * density, area.height * density);
    for (const kind of ['solid', 'matte', 'wash', 'glass', 'curve', 'dots']) {
      const isStroke = kind === 'curve' || kind === 'dots';
      const { program, at } = isStroke ? this.stroke : this.surface;
      gl.useProgram(program);
      gl.depthMask(kind === 'solid' || kind === 'matte');
      gl.uniform3f(at.lens, area.width / 2, area.height / 2, focal(camera, area));
      gl.uniform4fv(at.lamps, this.lamps);
      gl.uniform1f(at.kind, kind === 'matte' ? -1 : kind === 'wash' ? 2 : Number(kind === 'glass' || kind === 'dots'));
      for (const item of items.filter((each) => each.style.kind === kind)) {
        const [x, y, z, origin] = item.axes.map((v) => seen(camera, v));
        const [r, g, b] = [16, 8, 0].map((shift) => ((item.style.rgb >> shift) & 255) / 255);
        /** @type {(factor: number) => void} */
        const tint = (factor) => gl.uniform4f(at.colour, r, g, b, item.alpha * factor);
        gl.uniformMatrix3fv(at.axes, false, [...x, ...y, ...z]);
        gl.uniform3f(at.origin, origin[0], origin[1], origin[2] + DISTANCE);
        gl.uniform1f(at.size, item.style.size);
        tint(1);
        if (isStroke) this.drawStroke(item, tint);
        else this.drawSurface(item);
      }
    }
  }

  /** @param {[Float32Array, number][]} inputs each with its numbers to a vertex @param {number} divisor */
  feed(inputs, divisor) {
    const gl = this.gl;
    gl.disableVertexAttribArray(3);
    inputs.forEach(([data, width], i) => {
      gl.bindBuffer(gl.ARRAY_BUFFER, this.buffers[i]);
      gl.bufferData(gl.ARRAY_BUFFER, data, gl.STREAM_DRAW);
      gl.enableVertexAttribArray(i);
      gl.vertexAttribPointer(i, width, gl.FLOAT, false, 0, 0);
      gl.vertexAttribDivisor(i, divisor);
    });
  }

  /** @param {Item} item */
  drawSurface(item) {
    const { gl, reel } = this;
    const [points, normals, corners] = reel.tables.rows[item.shape];
    const mesh = this.meshes.get(item.shape) ?? {
      points: reel.points(points),
      normals: reel.points(normals),
      corners: Uint32Array.from(reel.tables.rows[corners]),
    };
    if (this.meshes.size > 200) this.meshes.clear();
    this.meshes.set(item.shape, mesh);
    const next = reel.tables.rows[item.becoming];
    const bends = item.becoming !== item.shape && next[2] === corners;
    const [where, facing] = bends ? [points, normals].map((row, i) => reel.morph(row, next[i], item.share, false)) : [mesh.points, mesh.normals];
    this.feed([[where, 3], [facing, 3], [reel.fade(item.fade, mesh.points.length / 3), 1]], 0);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, this.buffers[4]);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, mesh.corners, gl.STREAM_DRAW);
    gl.drawElements(gl.TRIANGLES, mesh.corners.length, gl.UNSIGNED_INT, 0);
  }

  /** @param {Item} item @param {(factor: number) => void} tint */
  drawStroke(item, tint) {
    const gl = this.gl;
    const step = item.style.kind === 'curve' ? 1 : 0;
    const points = this.reel.morph(item.shape, item.becoming, item.share, step > 0);
    const fade = this.reel.fade(item.fade, points.length / 3);
    if (fade.length <= step) return;
    this.feed([[points, 3], [points.subarray(3 * step), 3], [fade, 1], [fade.subarray(step), 1]], 1);
    gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, fade.length - step);
    if (item.style.through) {
      tint(0.28);
      gl.depthFunc(gl.GREATER);
      gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, fade.length - step);
      gl.depthFunc(gl.LESS);
    }
  }
}
