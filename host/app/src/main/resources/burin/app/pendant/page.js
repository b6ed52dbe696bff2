'use strict';
const byId = (id) => document.getElementById(id);
const each = (attribute, action) => document.querySelectorAll(`button[data-${attribute}]`).forEach((it) => action(it, it.dataset[attribute]));
// Names and comments come from files, so they are only ever set as text.
const say = (id, text) => { byId(id).textContent = text ?? ''; };
const words = document.currentScript.dataset;
const SPEEDS = [0.02, 0.1, 0.4, 1];
const SILENCE_MS = 1500;
const ANSWER_MS = 1500;
const HALT_TRIES_MS = 10000;
// A finger that is already on its way down cannot have meant a button that is newer than this.
const NEW_MS = 800;
const LOST = { state: 'lost', title: words.lost, buttons: [] };

// The same name on every socket and after a reload, so that a phone keeps the machine that it has paused.
const phone = sessionStorage.phone ??= [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36).padStart(7, '0')).join('');
const query = `${location.search}&phone=${phone}`;
const unanswered = new Map();
const seen = new WeakMap();
let socket;
let openedAt;
let state = LOST;
let heardAt = -Infinity;
let lastId = Date.now();
let speed = 0.1;
let step = 0;
let heartbeat;
let question;

// Each order carries the clock of the last state, so that Burin can tell one that was held up on the way.
function transmit(order) {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify({ clock: state.clock, ...order }));
}

// Burin lists the numbers of the orders that it has heard, so none can be lost in silence.
function send(order) {
  const id = ++lastId;
  if (!isHaltLost()) say('trouble', '');
  unanswered.set(id, { what: order.do, at: performance.now() });
  transmit({ ...order, id });
  return id;
}

const isHalt = (what) => what === 'hold' || what === 'stop';
const isHaltLost = () => [...unanswered.values()].some((order) => isHalt(order.what));

// A socket can be dead long before it says so, so Hold and Stop always go a second way too.
function halt(what) {
  release();
  post(what, send({ do: what }));
}

function post(what, id) {
  // A browser opens only a few connections, and requests that hang on dead ones would use them all up.
  const patience = new AbortController();
  setTimeout(() => patience.abort(), 1000);
  fetch(`/api/${what}${query}&id=${id}`, { method: 'POST', referrerPolicy: 'same-origin', signal: patience.signal })
    .then((answer) => answer.json())
    .then((told) => acknowledge(told.heard))
    .catch(() => {});
}

function acknowledge(heard) {
  const wasLost = isHaltLost();
  heard.forEach((id) => unanswered.delete(id));
  if (wasLost && !isHaltLost()) say('trouble', '');
}

function chaseTheUnanswered() {
  unanswered.forEach((order, id) => {
    const waited = performance.now() - order.at;
    if (isHalt(order.what) && waited > 500) {
      say('trouble', words.haltLost);
      navigator.vibrate?.(200);
      if (waited < HALT_TRIES_MS) post(order.what, id); else unanswered.delete(id);
    } else if (waited > ANSWER_MS) {
      unanswered.delete(id);
      if (!isHaltLost()) say('trouble', words.orderLost);
    }
  });
}

function release() {
  if (heartbeat) transmit({ do: 'release' });
  heartbeat = clearInterval(heartbeat);
}

// What a question was asked about. If the tool has moved since, its answer means something else.
const situation = () => JSON.stringify([state.state, state.work, state.workSystem, state.job?.stage]);

function ask(text, order) {
  question = { text, order, about: situation() };
  show();
}

function fill(id, buttons) {
  const key = JSON.stringify(buttons);
  if (byId(id).dataset.key === key) return;
  byId(id).dataset.key = key;
  byId(id).replaceChildren(...buttons.map(({ label, go, question: text, ...order }) => {
    const button = document.createElement('button');
    button.textContent = label;
    button.className = go ? 'go' : '';
    Object.assign(button.dataset, order);
    button.addEventListener('click', () => (text ? ask(text, order) : send(order)));
    return button;
  }));
}

function showTheSheet() {
  const sheet = question ? [question.text, words.yes]
    : state.checked ? [state.checked.lines.join('\n• '), words.start]
      : state.way && [state.way.join('\n'), words.goOn];
  byId('sheet').hidden = !sheet;
  byId('main').hidden = Boolean(sheet);
  say('text', sheet?.[0]);
  say('go', sheet?.[1]);
  byId('go').disabled = !question && state.checked?.startable === false;
  fill('cures', state.checked && !question ? state.buttons : []);
}

function show() {
  const job = state.job;
  const running = Boolean(job) && !['done', 'stopped', 'failed'].includes(job.stage);
  const lent = !running || job.wantsATool;
  const free = state.mayDrive && lent && ['Idle', 'Jog'].includes(state.state);
  say('state', state.title);
  say('system', state.workSystem);
  byId('status').className = state.state;
  ['X', 'Y', 'Z'].forEach((axis, index) => say(axis, state.work?.[index].toFixed(3) ?? '–'));
  say('A', state.workA?.toFixed(3));
  document.querySelectorAll('[data-rotary]').forEach((part) => { part.hidden = state.workA === undefined; });
  byId('dro').className = state.workA === undefined ? '' : 'four';
  ['feed', 'spindle'].forEach((id) => say(id, state[`${id}Percent`] === undefined ? '–' : `${state[`${id}Percent`]} %`));
  say('alarm', state.alarm);
  say('notice', state.notice);
  const reason = job?.message === state.alarm ? '' : job?.message;
  say('message', [...state.warnings ?? [], reason, state.inspect].filter(Boolean).join('\n'));
  say('headline', state.interrupted ?? (job && `${job.file}: ${job.headline}`));
  byId('progress').hidden = !running;
  byId('progress').value = job?.fraction ?? 0;
  byId('pad').hidden = !lent || !state.mayDrive || state.state === 'Alarm';
  fill('buttons', state.checked ? [] : state.buttons);
  ['jog', 'zero'].forEach((kind) => each(kind, (button) => { button.disabled = !free; }));
  each('change', (button) => { button.disabled = !state.mayDrive || state.feedPercent === undefined; });
  showTheSheet();
  if (!free) release();
  markWhatIsNew();
}

// A button is new when it has appeared, moved, come alive or changed its word. Until it has aged it is dim, and takes no tap.
function markWhatIsNew() {
  document.querySelectorAll('button:not(.always)').forEach((button) => {
    const { x, y, width } = button.getBoundingClientRect();
    const look = `${x + scrollX} ${y + scrollY} ${width} ${button.disabled} ${button.id === 'go' ? byId('text').textContent : ''}`;
    if (seen.get(button)?.look !== look) seen.set(button, { look, since: performance.now() });
    button.classList.toggle('new', performance.now() - seen.get(button).since < NEW_MS);
  });
}

let landedOnANewButton = false;
['pointerdown', 'click'].forEach((name) => addEventListener(name, (event) => {
  const isNew = Boolean(event.target.closest('button.new'));
  if (isNew || (name === 'click' && landedOnANewButton)) event.stopPropagation();
  landedOnANewButton = name === 'pointerdown' && isNew;
}, true));

function connect() {
  if (socket) {
    socket.onmessage = null;
    socket.close();
  }
  openedAt = performance.now();
  socket = new WebSocket(`ws://${location.host}/socket${query}`);
  socket.onmessage = (event) => {
    state = JSON.parse(event.data);
    heardAt = performance.now();
    acknowledge(state.heard);
    show();
  };
}

// A read-out that has stopped must not look like a machine that has.
function watchTheSocket() {
  const now = performance.now();
  const closed = socket.readyState === WebSocket.CLOSED;
  if (closed || now - heardAt > SILENCE_MS) {
    state = LOST;
    show();
    if (now - openedAt > (closed ? 1 : 2) * SILENCE_MS) connect();
  }
  transmit({ do: 'ping' });
  chaseTheUnanswered();
}

// Hold and Stop act as the finger lands.
['hold', 'stop'].forEach((id) => {
  byId(id).addEventListener('pointerdown', () => halt(id));
  byId(id).addEventListener('keydown', (event) => ['Enter', ' '].includes(event.key) && halt(id));
});
byId('trouble').addEventListener('click', () => say('trouble', ''));
byId('cancel').addEventListener('click', () => {
  if (!question) send({ do: 'cancel' });
  question = undefined;
  show();
});
byId('go').addEventListener('click', () => {
  if (!question) send({ do: state.checked ? 'start' : 'go-on' });
  else if (state === LOST || question.about === situation()) send(question.order);
  else say('trouble', words.overtaken);
  question = undefined;
  show();
});
each('change', (button, change) => button.addEventListener('click', () => send({ do: 'override', change })));
each('zero', (button, axis) => button.addEventListener('click', () => ask(`${words.zero} (${axis}, ${state.workSystem})`, { do: 'zero', axis })));
each('step', (button, mm) => button.addEventListener('click', () => {
  step = Number(mm);
  each('step', (other) => other.classList.toggle('on', other === button));
}));
byId('speed').addEventListener('click', () => {
  speed = SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length];
  say('speed', `${100 * speed} %`);
});
each('jog', (button, way) => {
  button.addEventListener('pointerdown', (event) => {
    if (button.disabled) return;
    release();
    button.releasePointerCapture(event.pointerId);
    send({ do: step ? 'step' : 'jog', axis: way[0], speed: way[1] === '+' ? speed : -speed, by: step });
    if (!step) heartbeat = setInterval(() => transmit({ do: 'keep' }), 120);
  });
  button.addEventListener('pointerleave', release);
  button.addEventListener('contextmenu', (event) => event.preventDefault());
});
['pointerup', 'pointercancel', 'blur', 'pagehide'].forEach((name) => addEventListener(name, release));
document.addEventListener('visibilitychange', release);
connect();
setInterval(watchTheSocket, 250);
