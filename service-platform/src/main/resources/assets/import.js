// Sorts dropped files by kind, has each read by the service that owns it, and imports them in order once confirmed.

import {describeFailure, element, parse, problem, send} from './server.js';

const byId = id => document.getElementById(id);
const here = location.pathname.split('/')[1];
const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;
const STATES = {
  queued: 'Queued', working: 'Reading', waiting: 'Waiting', ready: 'Ready', unchanged: 'Nothing new',
  skipped: 'Not an input', refused: 'Refused', imported: 'Imported',
};

let entries = [];
let work = Promise.resolve();
const inState = state => entries.filter(entry => entry.state === state);

/** One job at a time, so that files land in order. */
function queue(job) {
  work = work.then(async () => {
    byId('batch').hidden = false;
    byId('batch').ariaBusy = 'true';
    byId('confirm').disabled = true;
    byId('verdict').textContent = 'Working…';
    await job().catch(error => byId('entries').before(problem(`The import broke off: ${error.message}`)));
    byId('batch').ariaBusy = null;
    conclude();
  });
}

function show(entry, state, outcome = '') {
  entry.state = state;
  Object.assign(entry.row.querySelector('.tag'), {className: `tag end ${state}`, textContent: STATES[state]});
  entry.row.querySelector('.outcome').replaceChildren(outcome);
  entry.row.querySelector('button').hidden = state === 'imported';
}

function add(source, found, state, outcome) {
  const entry = {order: Infinity, ...found, source, row: byId('entry').content.firstElementChild.cloneNode(true)};
  entry.row.querySelector('.name').textContent = entry.name;
  entry.row.querySelector('.kind').textContent = entry.kind ?? '';
  entry.row.querySelector('button').onclick = () => queue(async () => {
    entries = entries.filter(other => other !== entry);
    entry.row.remove();
    await check();
  });
  show(entry, state, outcome);
  entries.push(entry);
}

function post(service, route, source, parameters = {}) {
  const query = new URLSearchParams({...Object.fromEntries(new FormData(byId('options'))), name: source.name, ...parameters});
  return send(`/${service}/import/${route}?${query}`, {
    method: 'POST', body: source.file, headers: {'Content-Type': 'application/octet-stream'},
  });
}

async function survey(sources) {
  for (const source of sources) {
    entries = entries.filter(entry => entry.source.name !== source.name);
    const response = await post(here, 'contents', source);
    const body = await response.text();
    if (response.ok) {
      const {files, skipped} = JSON.parse(body);
      files.forEach(found => add(source, found, 'queued'));
      skipped.forEach(({name, reason}) => add(source, {name}, 'skipped', element('p', 'hint', reason)));
    } else {
      const failure = describeFailure(location, response.status, body, 'this file was not read');
      const unrelated = failure.dataset.rule === 'unrecognised';
      add(source, {name: source.name}, unrelated ? 'skipped' : 'refused', failure);
    }
  }
  const last = entry => entry.name.split('/').pop();
  const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
  entries.sort((a, b) => compare(a.order, b.order) || compare(last(a), last(b)) || compare(a.name, b.name));
  byId('entries').replaceChildren(...entries.map(entry => entry.row));
  await check();
}

/** Shows how far the service has come with a file, until the returned function is called. */
function watch(entry, id) {
  const bar = entry.row.querySelector('progress');
  bar.removeAttribute('value');
  bar.hidden = false;
  const timer = setInterval(async () => {
    const response = await send(`/${entry.service}/api/v1/imports/${id}`);
    const {stage, done, total} = response.ok ? await response.json() : {};
    if (entry.state !== 'working' || !total) return;
    Object.assign(bar, {max: total, value: done});
    entry.row.querySelector('.tag').textContent = stage === 'recording' ? 'Applying' : 'Reading';
  }, 1500);
  return () => {
    clearInterval(timer);
    bar.hidden = true;
  };
}

async function run(entry, dryRun) {
  const id = crypto.getRandomValues(new Uint32Array(3)).join('-');
  show(entry, 'working');
  const stop = watch(entry, id);
  const response = await post(entry.service, 'report', entry.source, {entry: entry.name, dryRun, id});
  const body = await response.text().finally(stop);
  if (!response.ok) {
    return show(entry, 'refused', describeFailure(`/${entry.service}/`, response.status, body, 'this file has no answer'));
  }
  const report = parse(body).firstElementChild;
  show(entry, report.dataset.skipped === 'true' ? 'unchanged' : dryRun ? 'ready' : 'imported', report);
}

/** Other files can be checked only against facilities and rules that are on file, so those go first, on their own. */
async function check() {
  for (const entry of entries.filter(({state}) => state === 'queued' || state === 'waiting')) {
    const needs = entries.some(other => other.foundation && other.order < entry.order && other.state === 'ready');
    if (needs) show(entry, 'waiting');
    else await run(entry, true);
  }
}

/** Stops at a refusal: were later files to land first, the mended one would then undo their corrections. */
async function importReady() {
  for (const entry of inState('ready')) {
    await run(entry, false);
    if (entry.state === 'refused') return;
  }
  await check();
}

function conclude() {
  const [ready, refused, waiting, imported] = ['ready', 'refused', 'waiting', 'imported'].map(state => inState(state).length);
  const done = imported ? `${count(imported, 'file')} imported. ` : '';
  let verdict = done || 'Nothing new to import.';
  if (refused) verdict = `${done}${count(refused, 'file')} refused: mend and drop again, or remove.`;
  else if (waiting) verdict = `${done}Facilities and rules go first. The other files are checked against them next.`;
  else if (ready) verdict = `${done}${count(ready, 'file')} read and ready.`;
  byId('verdict').textContent = verdict;
  Object.assign(byId('confirm'), {textContent: `Import ${count(ready, 'file')}`, hidden: !ready, disabled: refused > 0});
  byId('onward').hidden = !imported || ready + refused > 0;
  byId('batch').hidden = entries.length === 0;
}

async function walk(item) {
  if (item.isFile) return [{name: item.fullPath.slice(1), file: await new Promise((ok, fail) => item.file(ok, fail))}];
  const reader = item.createReader();
  const children = [];
  for (let part; (part = await new Promise((ok, fail) => reader.readEntries(ok, fail))).length; ) children.push(...part);
  return (await Promise.all(children.map(walk))).flat();
}

const take = sources => survey(sources.filter(({name}) => !/(^|\/)(\.|~\$)/.test(name)));

byId('confirm').onclick = () => queue(importReady);
byId('options').onchange = () => queue(() => {
  const pending = entries.filter(entry => entry.state !== 'imported');
  return survey([...new Set(pending.map(entry => entry.source))]);
});
byId('drop').onchange = ({target}) => {
  const sources = [...target.files].map(file => ({name: file.webkitRelativePath || file.name, file}));
  target.value = '';
  queue(() => take(sources));
};
document.ondragover = event => {
  event.preventDefault();
  byId('drop').classList.add('over');
};
document.ondragleave = () => byId('drop').classList.remove('over');
document.ondrop = event => {
  event.preventDefault();
  byId('drop').classList.remove('over');
  const items = [...event.dataTransfer.items].map(item => item.webkitGetAsEntry()).filter(Boolean);
  queue(async () => take((await Promise.all(items.map(walk))).flat()));
};
