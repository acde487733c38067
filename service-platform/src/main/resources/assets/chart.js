// What the charts share. They only draw: every figure that is read as text comes from the server.

const style = getComputedStyle(document.documentElement);
export const colour = name => style.getPropertyValue(`--${name}`).trim();

export const axis = more => ({
  stroke: colour('muted'),
  font: `11px ${style.fontFamily}`,
  labelFont: `600 11px ${style.fontFamily}`,
  grid: {stroke: colour('faint'), width: 1},
  ticks: {show: false},
  ...more,
});

export const line = (label, name, more) => ({label, stroke: colour(name), width: 1.5, points: {show: false}, ...more});

/** A chart that keeps to its element's width. */
export function plot(target, options, data) {
  const chart = new uPlot({width: target.clientWidth, legend: {show: false}, ...options}, data, target);
  new ResizeObserver(() => chart.setSize({width: target.clientWidth, height: options.height})).observe(target);
  return chart;
}
