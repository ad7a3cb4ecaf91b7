"use strict";

const COLOURS = ["#1f5a96", "#b5852b", "#6b4f9e", "#3b7f86"];

const written = (figure) => (figure + 0).toLocaleString("en", { maximumFractionDigits: 6 });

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
      { ...axis, size: (chart, labels) => 24 + 7 * Math.max(4, ...(labels ?? []).map((label) => label.length)), values: (chart, ticks) => ticks.map(written) },
    ],
    series: [
      { label: document.documentElement.lang === "en" ? "Day" : "日期", value: (chart, i) => days[i] ?? days.at(-1) },
      ...series.map((line, n) => ({
        label: line.label,
        stroke: line.bound ? "#5b6878" : COLOURS[n % COLOURS.length],
        dash: line.bound ? [5, 5] : undefined,
        width: line.bound ? 1 : 2,
        points: { show: days.length < (line.bound ? 2 : 30) },
        value: (chart, figure, index, i) => (line.values[i] ?? line.values.at(-1)) || "—",
      })),
    ],
    cursor: { drag: { x: false } },
  };
  const figures = series.map((line) => line.values.map((value) => (value === "" ? null : Number(value))));
  const chart = new uPlot(options, [days.map((day, i) => i), ...figures], box);
  new ResizeObserver(() => chart.setSize(size())).observe(box);
}

htmx.onLoad((part) => part.querySelectorAll(".chart:empty").forEach(draw));

// On a phone a menu slides, and its current entry may be out of sight.
htmx.onLoad((part) => {
  for (const current of part.querySelectorAll("nav [aria-current]")) {
    const menu = current.parentElement;
    menu.scrollLeft = current.offsetLeft - menu.offsetLeft - (menu.clientWidth - current.clientWidth) / 2;
  }
});

function showOffline(cause) {
  const notice = document.getElementById("offline");
  notice.hidden = false;
  if (!cause.matches("[data-refresh]")) focusOn(notice);
}

document.addEventListener("htmx:sendError", ({ detail }) => showOffline(detail.elt));

// An answer that is none of our pages, such as a proxy's error, must not replace what the user has typed.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const { elt, verb } = detail.requestConfig;
  const isOurs = detail.serverResponse?.includes('id="refusals"');
  if (!detail.serverResponse || (!isOurs && (verb !== "get" || detail.isError || elt.matches("[data-refresh]")))) {
    detail.shouldSwap = false;
    showOffline(elt);
  } else {
    document.getElementById("offline").hidden = true;
  }
});

// A swap removes the element that had the focus. Left alone, the keyboard would start again from the top of the page.
const FOCUSABLE = "a, button, input, select, textarea, summary, [tabindex]";
let refocus = null;

function focusOn(element) {
  if (!element.matches(FOCUSABLE)) element.tabIndex = -1;
  element.focus();
}

/** After a refresh, the element that stands where the focused one stood. */
function samePlace(part) {
  const place = [...part.querySelectorAll(FOCUSABLE)].indexOf(document.activeElement);
  return () => document.getElementById(part.id)?.querySelectorAll(FOCUSABLE)[place]?.focus({ preventScroll: true });
}

/** After a link or a form: what must be read first, or else the table that was paged, or else the page's content. */
function firstToRead(cause) {
  const paged = cause.matches(".move") ? `[id="${cause.closest("section").id}"] .scroll` : "#nothing";
  return () => {
    const places = ["#refusals > *", "form > .notice", "#answers > *", paged];
    const found = places.map((place) => document.querySelector(place)).find(Boolean);
    if (found) focusOn(found);
    else if (document.activeElement === document.body) document.getElementById("main")?.focus({ preventScroll: true });
  };
}

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const cause = detail.requestConfig.elt;
  refocus = cause.matches("[data-refresh]") ? samePlace(detail.target) : firstToRead(cause);
});

// htmx scrolls to the top as it settles, so the focus moves after that.
document.addEventListener("htmx:afterSettle", () => {
  if (refocus) queueMicrotask(refocus);
  refocus = null;
});

document.addEventListener("keydown", (event) => {
  const search = document.querySelector(".filter [type=search]") ?? document.querySelector("[role=search] input");
  if (event.key === "/" && search && !event.target.closest("input, textarea, select")) {
    event.preventDefault();
    search.focus();
  }
});

// The valuation table is printed with all of its accounts open.
window.addEventListener("beforeprint", () => {
  const closed = [...document.querySelectorAll(".tree details:not([open])")];
  closed.forEach((account) => (account.open = true));
  window.addEventListener("afterprint", () => closed.forEach((account) => (account.open = false)), { once: true });
});
