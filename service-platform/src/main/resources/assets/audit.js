// Merges the three services' trails by position. An event that two of them hold is shown once.

import {describeFailure, parse, send} from './server.js';

const trail = document.getElementById('trail');
const missing = document.getElementById('missing');

async function rowsOf(service) {
  const url = `/${service}/audit/entries${location.search}`;
  const response = await send(url);
  const body = await response.text();
  if (response.ok) return [...parse(body).querySelectorAll('tr')];
  const failure = describeFailure(url, response.status, body, 'its events are missing from this trail');
  if (!missing.textContent.includes(failure.textContent)) missing.append(failure);
  return [];
}

const parts = await Promise.all(['registration', 'dispatch', 'settlement'].map(rowsOf));
const byPosition = new Map(parts.flat().map(row => [Number(row.dataset.position), row]));
const positions = [...byPosition.keys()].sort((a, b) => b - a).slice(0, trail.dataset.size);
trail.append(...positions.map(position => byPosition.get(position)));
trail.ariaBusy = null;
document.getElementById('none').hidden = positions.length > 0 || missing.hasChildNodes();

if (positions.length === Number(trail.dataset.size)) {
  const older = new URL(location);
  older.searchParams.set('before', positions.at(-1));
  Object.assign(document.getElementById('older'), {href: older, hidden: false});
}
