// Uses the pages that `run` wrote as a student would, with no network.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const { CHROMIUM, PAGES } = process.env;
const browser = await chromium.launch({ executablePath: CHROMIUM, args: ['--disable-quic', '--enable-unsafe-swiftshader'] });
after(() => browser.close());
const MOUSE = { viewport: { width: 1100, height: 650 } };
const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };

/** Opens a page, paused. Any error, breach of its policy or request fails the test. */
async function open(t, name, device) {
  const page = await browser.newPage({ ...device, offline: true, reducedMotion: 'reduce' });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => /^(file|blob):/.test(request.url()) || faults.push(request.url()));
  t.after(async () => {
    await page.screenshot({ path: `${PAGES}/${name}-${device.viewport.width}.png` });
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(pathToFileURL(`${PAGES}/${name}.html`).href);
  await page.locator('#clock:not(:empty), #problem:not(:empty)').waitFor();
  assert.equal(await page.textContent('#problem'), '');
  return page;
}

const drawn = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
const picture = (page, part = '#stage') => drawn(page).then(() => page.locator(part).screenshot());

async function changes(page, what, act, part) {
  const before = await picture(page, part);
  await act();
  assert.ok(!before.equals(await picture(page, part)), `${what} changed nothing`);
}

test('a mouse scrubs, orbits, zooms, switches and plays', async (t) => {
  const page = await open(t, 'flip', MOUSE);
  await changes(page, 'the cursor', () => page.fill('#time', '0.25'), '#plots canvas >> nth=0');
  assert.equal(await page.textContent('#clock'), '2.50 s');
  assert.match(await page.textContent('#sentence'), /flip/);
  await page.click('summary');
  await changes(page, 'a layer', () => page.getByLabel('Herpolhode').click());
  await page.mouse.move(300, 300);
  await changes(page, 'the wheel', () => page.mouse.wheel(0, -100));
  await page.mouse.down();
  await changes(page, 'a drag', () => page.mouse.move(360, 320));
  await page.mouse.up();
  await changes(page, 'the frame', () => page.getByRole('button', { name: 'Both' }).click());
  await page.click('#play');
  await page.waitForFunction(() => parseFloat(document.getElementById('clock').textContent) > 2.7);
  await page.click('#play');
});

test('layers that were off come on in each frame, and going back restores the picture', async (t) => {
  const page = await open(t, 'flip', { viewport: { width: 1000, height: 650 } });
  await page.fill('#time', '0.3');
  await page.click('summary');
  const first = await picture(page);
  const layers = ['Invariable plane', 'Poinsot ellipsoid', 'Momentum sphere'];
  for (const name of layers) await changes(page, name, () => page.getByLabel(name).check());
  for (const name of ['Body', 'Both', 'Space']) await changes(page, name, () => page.getByRole('button', { name }).click());
  for (const name of layers) await page.getByLabel(name).uncheck();
  assert.ok(first.equals(await picture(page)));
});

test('labels of one point stand apart inside their pane, and one out of sight is left out', async (t) => {
  const page = await open(t, 'lesson', MOUSE);
  const boxes = await page.evaluate(() => {
    const labels = new Labels(document.createElement('canvas'), '#000');
    const tag = { style: { text: 'ω', size: 16, rgb: 0 }, alpha: 1 };
    for (const x of [2, 2, 2, 2, -50]) labels.tag(tag, [x, 200], [0, 0], { x: 0, y: 0, width: 400, height: 400 });
    return labels.taken;
  });
  assert.equal(boxes.length, 4);
  boxes.forEach((a, i) => {
    assert.ok(a.x >= 0);
    for (const b of boxes.slice(0, i)) assert.ok(Math.abs(a.x - b.x) >= a.width || Math.abs(a.y - b.y) >= a.height);
  });
});

test('items may come and go between keys, and a shape may bend', async (t) => {
  const page = await open(t, 'lesson', MOUSE);
  const found = await page.evaluate(() => {
    const [straight, bent] = [0, 8].map((y) => [0, 1, 2, 0, 0, 0, 4, y, 0]);
    const [beam, bentBeam, spark] = [[0, 1], [0, 2], [1, 1]].map(([style, shape]) => [style, 0, 255, shape, -1]);
    const place = [0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];
    const reel = new Reel({ grain: 1, styles: [{}, {}], pools: {}, rows: [[0, 0], straight, bent, beam, bentBeam, spark, [5, 9, -2, 0], [4, 9], [], place] });
    const item = reel.items(6, 7, 0.25, 0)[1];
    return { counts: [[6, 7], [7, 6], [7, 8], [8, 7]].map(([a, b]) => reel.items(a, b, 0.5, 0).length), points: [...reel.morph(item.shape, item.becoming, item.share, false)] };
  });
  assert.deepEqual(found, { counts: [2, 1, 1, 0], points: [0, 0, 0, 4, 2, 0] });
});

test('one finger orbits and two zoom, on a page no wider than the phone', async (t) => {
  const page = await open(t, 'flip', PHONE);
  const session = await page.context().newCDPSession(page);
  const swipe = async (from, to) => {
    for (const [type, xs] of [['touchStart', from], ['touchMove', to], ['touchEnd', []]]) {
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: xs.map((x, id) => ({ x, y: 200, id })) });
    }
  };
  await changes(page, 'scrubbing', () => page.tap('#time'));
  await changes(page, 'a swipe', () => swipe([100], [180]));
  await changes(page, 'a pinch', () => swipe([150, 250], [135, 265]));
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
});

test('a lesson keeps its text as text, and its answer until its time', async (t) => {
  const page = await open(t, 'lesson', PHONE);
  assert.match(await page.title(), /^<\/script><script>.* \$\{script\}$/);
  assert.equal(await page.textContent('#heading'), '<img src=x onerror=alert(1)>');
  await page.tap('#next');
  await page.getByRole('button', { name: '<b>No</b>' }).tap();
  await page.fill('#time', '0.74');
  await changes(page, 'the slider', () => page.fill('#vary', '1'));
  assert.equal((await page.textContent('#answer')) + (await page.textContent('#sentence')), '');
  await page.fill('#time', '0.76');
  await drawn(page);
  assert.equal(await page.textContent('#answer'), 'Not so. Look again.\nIt flips.');
});

test('a placement between keys turns steadily and keeps its size', async (t) => {
  const page = await open(t, 'lesson', MOUSE);
  const about = (angle) => [[2 * Math.cos(angle), 2 * Math.sin(angle), 0], [-Math.sin(angle), Math.cos(angle), 0], [0, 0, 3], [0, 0, 0]];
  const found = await page.evaluate(([a, b]) => between(a, b, 0.25), [about(0.4), about(2.4)]);
  about(0.9).flat().forEach((x, i) => assert.ok(Math.abs(x - found.flat()[i]) < 1e-12));
});
