// The committed and the final offer curve of one hour.

import {axis, line, plot} from './chart.js';

const target = document.getElementById('curve');

/** A step curve has each point's price up to that point's MW. Before the first point, the first price holds. */
function corners({points, sloped}) {
  if (!points.length) return [[0], [null]];
  const first = points[0].mw;
  const start = Math.min(0, first, Number(target.dataset.minimum));
  const all = points.flatMap(({mw, price}, index) =>
    index && sloped ? [[mw, price]] : [[index ? points[index - 1].mw : start, price], [mw, price]]);
  return [all.map(([mw]) => mw), all.map(([, price]) => price)];
}

function joined(chart, series) {
  const stroke = new Path2D();
  const [mw, price] = chart.data[series];
  mw.forEach((x, index) => price[index] != null &&
    stroke.lineTo(chart.valToPos(x, 'x', true), chart.valToPos(price[index], 'y', true)));
  return {stroke};
}

const fromZero = (_, least, most) => uPlot.rangeNum(Math.min(0, least), Math.max(0, most), 0.1, true);
plot(target, {
  mode: 2,
  height: 230,
  padding: [16, 24, 0, 4],
  cursor: {show: false},
  scales: {x: {time: false, range: fromZero}, y: {range: fromZero}},
  axes: [axis({label: 'MW', size: 24, labelSize: 20}), axis({label: '$/MWh', size: 44, labelSize: 18})],
  series: [
    {},
    line('Final', 'accent', {width: 2.5, paths: joined}),
    line('Committed', 'copper', {width: 2, dash: [7, 6], paths: joined}),
  ],
}, [null, corners(JSON.parse(target.dataset.final)), corners(JSON.parse(target.dataset.committed))]);
