"use strict";

const COLOURS = ["#1f5a96", "#b5852b", "#6b4f9e", "#3b7f86"];

function draw(box) {
  const { days, series } = JSON.parse(box.dataset.chart);
  const size = () => ({ width: box.clientWidth, height: 230 });
  const axis = { stroke: "#5b6878", grid: { stroke: "#edf0f4" }, ticks: { show: false } };
  const options = {
    ...size(),
    // Only valuation days have a place, so that a weekend leaves no gap.
    scales: { x: { time: false, range: [-0.3, days.length - 0.7] } },
    axes: [
      { ...axis, size: 30, space: 60, incrs: [1, 2, 5, 10, 20, 60], values: (chart, ticks) => ticks.map((i) => days[i]?.slice(5)) },
      { ...axis, size: 60, values: (chart, ticks) => ticks.map((tick) => Number(tick.toFixed(6))) },
    ],
    series: [
      { label: document.documentElement.lang === "en" ? "Day" : "日期", value: (chart, i) => days[i] ?? days.at(-1) },
      ...series.map((line, n) => ({
        label: line.label,
        stroke: line.bound ? "#5b6878" : COLOURS[n % COLOURS.length],
        dash: line.bound ? [5, 5] : undefined,
        width: line.bound ? 1 : 2,
        points: { show: !line.bound && days.length < 30 },
        value: (chart, figure, index, i) => line.values[i] ?? line.values.at(-1),
      })),
    ],
    cursor: { drag: { x: false } },
  };
  const figures = series.map((line) => line.values.map((value) => (value === "" ? null : Number(value))));
  const chart = new uPlot(options, [days.map((day, i) => i), ...figures], box);
  new ResizeObserver(() => chart.setSize(size())).observe(box);
}

htmx.onLoad((part) => part.querySelectorAll(".chart:empty").forEach(draw));

document.addEventListener("htmx:sendError", () => {
  document.getElementById("offline").hidden = false;
});

// The guard against forged requests answers with no page, as when its token has expired.
document.addEventListener("htmx:beforeSwap", (event) => {
  if (!event.detail.serverResponse) {
    event.detail.shouldSwap = false;
    document.getElementById("offline").hidden = false;
  }
});

document.addEventListener("keydown", (event) => {
  const search = document.querySelector(".filter input");
  if (event.key === "/" && search && !event.target.closest("input, textarea, select")) {
    event.preventDefault();
    search.focus();
  }
});
