/** @param {string} id @returns {HTMLElement} */
const byId = (id) => document.getElementById(id);
/** @param {string} selector @returns {HTMLElement[]} */
const all = (selector) => [...document.querySelectorAll(selector)];

const VIEWS = ['side', 'slider', 'blink'];
const MOST_ZOOM = 64;
const LEAST_ZOOM = 1 / 16;
const GRID_FROM_ZOOM = 12;
const BLINK_MILLISECONDS = 500;
const SPLIT_STEP = 5;

const tests = all('#tests li');
const panes = all('.pane');
const viewer = byId('viewer');
const state = { test: tests[0], view: 'side', zoom: 1, blinkShowsTest: true };

/** @returns {HTMLElement} */
const shownPane = () => panes.find((pane) => !pane.parentElement.hidden);

/** @param {HTMLElement | undefined} test */
function select(test) {
  state.test?.removeAttribute('aria-selected');
  state.test = test;
  byId('name').textContent = test?.querySelector('span').textContent ?? 'No test matches';
  byId('detail').textContent = test?.dataset.detail ?? '';
  test?.setAttribute('aria-selected', 'true');
  test?.scrollIntoView({ block: 'nearest' });
  viewer.hidden = !test?.dataset.pictures;
  if (viewer.hidden) return;

  const { pictures, width, height, backdrop } = test.dataset;
  for (const image of all('img')) image.src = `${pictures}-${image.dataset.kind}.png`;
  viewer.dataset.backdrop = backdrop;
  viewer.style.setProperty('--width', width);
  viewer.style.setProperty('--height', height);
  fit();
}

/** @param {number} step */
function move(step) {
  const shown = tests.filter((test) => !test.hidden);
  select(shown[shown.indexOf(state.test) + step] ?? state.test);
}

function filter() {
  const words = byId('filter').value.toLowerCase().split(/\s+/);
  for (const test of tests) {
    test.hidden = !words.every((word) => test.textContent.toLowerCase().includes(word));
  }
  if (!state.test || state.test.hidden) select(tests.find((test) => !test.hidden));
}

/** @param {string} view */
function setView(view) {
  state.view = viewer.dataset.view = view;
  for (const button of all('button[data-view]')) {
    button.setAttribute('aria-pressed', String(button.dataset.view === view));
  }
  for (const figure of all('figure')) figure.hidden = !figure.dataset.views.includes(view);
  byId('split').hidden = view !== 'slider';
  drawStack();
  fit();
}

/** Lays the test over the reference: in part for the slider, and in turns for the blink. */
function drawStack() {
  const [percent, caption] = state.view === 'slider'
    ? [byId('split').value, 'Test on the left, reference on the right']
    : state.blinkShowsTest ? [100, 'Test'] : [0, 'Reference'];
  byId('cover').style.width = `${percent}%`;
  byId('stack-caption').textContent = caption;
}

/** @param {number} percent */
function setSplit(percent) {
  byId('split').value = percent;
  drawStack();
}

/**
 * Keeps the point (x, y) of the pane, by default its centre, over the same pixel.
 * @param {number} wanted @param {number} [x] @param {number} [y]
 */
function setZoom(wanted, x = shownPane().clientWidth / 2, y = shownPane().clientHeight / 2) {
  const zoom = Math.min(Math.max(wanted, LEAST_ZOOM), MOST_ZOOM);
  const pane = shownPane();
  const left = (pane.scrollLeft + x) * zoom / state.zoom - x;
  const top = (pane.scrollTop + y) * zoom / state.zoom - y;
  state.zoom = zoom;
  viewer.style.setProperty('--zoom', zoom);
  viewer.classList.toggle('enlarged', zoom >= 1);
  viewer.classList.toggle('gridded', zoom >= GRID_FROM_ZOOM);
  byId('zoom-fit').textContent = `${Math.round(zoom * 100)}%`;
  for (const each of panes) each.scrollTo(left, top);
}

/** Enlarges by whole numbers only, so that all pixels have one size. */
function fit() {
  if (viewer.hidden) return;
  const { width, height } = state.test.dataset;
  const room = Math.min(shownPane().offsetWidth / width, shownPane().offsetHeight / height);
  setZoom(room >= 1 ? Math.floor(room) : room * 0.99);
}

/** The next power of two. @param {1 | -1} direction @returns {number} */
function nextZoom(direction) {
  const power = Math.log2(state.zoom);
  return 2 ** (direction > 0 ? Math.floor(power) + 1 : Math.ceil(power) - 1);
}

/** @param {HTMLElement} pane */
function watchPane(pane) {
  const stage = pane.firstElementChild;
  /** @param {PointerEvent} event */
  const follow = (event) => {
    const box = stage.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left, event.clientY - box.top];
    byId('pointer').textContent = `x ${Math.floor(x / state.zoom)}, y ${Math.floor(y / state.zoom)}`;
    if (state.view === 'slider' && event.buttons) setSplit(100 * x / box.width);
  };
  stage.addEventListener('pointermove', follow);
  stage.addEventListener('pointerdown', follow);
  stage.addEventListener('click', (event) => {
    if (state.view === 'slider') return;
    const box = pane.getBoundingClientRect();
    setZoom(nextZoom(event.shiftKey ? -1 : 1), event.clientX - box.left, event.clientY - box.top);
  });
  pane.addEventListener('scroll', () => {
    for (const other of panes) {
      if (other !== pane) other.scrollTo(pane.scrollLeft, pane.scrollTop);
    }
  });
}

/** @type {Record<string, () => void>} */
const KEYS_ANYWHERE = {
  ArrowDown: () => move(1),
  ArrowUp: () => move(-1),
  Escape: () => document.activeElement.blur(),
};

/** @type {Record<string, () => void>} */
const KEYS_OUTSIDE_FILTER = {
  j: () => move(1),
  k: () => move(-1),
  ...Object.fromEntries(VIEWS.map((view, index) => [index + 1, () => setView(view)])),
  ArrowLeft: () => setSplit(byId('split').valueAsNumber - SPLIT_STEP),
  ArrowRight: () => setSplit(byId('split').valueAsNumber + SPLIT_STEP),
  '+': () => setZoom(nextZoom(1)),
  '=': () => setZoom(nextZoom(1)),
  '-': () => setZoom(nextZoom(-1)),
  0: fit,
  '/': () => byId('filter').focus(),
};

document.addEventListener('keydown', (event) => {
  const isTyping = event.target === byId('filter');
  const action = KEYS_ANYWHERE[event.key] ?? (isTyping ? null : KEYS_OUTSIDE_FILTER[event.key]);
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});
for (const test of tests) test.addEventListener('click', () => select(test));
for (const button of all('button[data-view]')) {
  button.addEventListener('click', () => setView(button.dataset.view));
}
panes.forEach(watchPane);
byId('filter').addEventListener('input', filter);
byId('split').addEventListener('input', drawStack);
byId('zoom-in').addEventListener('click', () => setZoom(nextZoom(1)));
byId('zoom-out').addEventListener('click', () => setZoom(nextZoom(-1)));
byId('zoom-fit').addEventListener('click', fit);
setInterval(() => {
  state.blinkShowsTest = !state.blinkShowsTest;
  drawStack();
}, BLINK_MILLISECONDS);

setView('side');
select(tests[0]);
