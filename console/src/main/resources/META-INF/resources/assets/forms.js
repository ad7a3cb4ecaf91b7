"use strict";

// What forms do in the browser. Every form also works without it, and the server checks everything again.

/** Shows each field that depends on another only while that one has the right value. A hidden field is not sent. */
function applyConditions(form) {
  for (const field of form.querySelectorAll("[data-when]")) {
    const wanted = JSON.parse(field.dataset.values);
    field.hidden = !new FormData(form).getAll(field.dataset.when).some((value) => wanted.includes(value));
    field.querySelectorAll("input, select, textarea").forEach((control) => (control.disabled = field.hidden));
  }
}

const blankLines = new WeakMap();

/** Copies a group's blank line under a number that no line has had. */
function addLine(group, button) {
  const blank = blankLines.get(group);
  const line = blank.line.cloneNode(true);
  const [name] = line.querySelector("[name]").name.match(/^.*?\.\d+\./);
  const fresh = name.replace(/\d+\.$/, `${blank.next++}.`);
  for (const element of line.querySelectorAll("*")) {
    for (const attribute of ["name", "id", "list", "aria-describedby", "data-when"].filter((each) => element.hasAttribute(each))) {
      element.setAttribute(attribute, element.getAttribute(attribute).replaceAll(name, fresh));
    }
  }
  button.before(line);
  line.querySelector("input:not([type=hidden]), select, textarea").focus();
}

document.addEventListener("click", ({ target }) => {
  const group = target.closest(".lines");
  if (!target.dataset.line) return;
  if (target.dataset.line === "add") {
    addLine(group, target);
  } else {
    target.closest(".fields").remove();
    group.querySelector("[data-line=add]").focus();
  }
  group.form.dataset.typed = "";
  applyConditions(group.form);
});

/** Keeps a table's boxes for this page and for all rows in step with those of its rows. */
function chooseRows(box, table) {
  const rows = [...table.querySelectorAll("td.choose input")];
  const every = table.querySelector("[data-every]");
  if (!rows.includes(box)) rows.forEach((row) => (row.checked = box.checked));
  const all = rows.every((row) => row.checked);
  table.querySelector("[data-page]").checked = all;
  every.checked &&= all;
}

document.addEventListener("input", ({ target }) => {
  if (target.matches(".choose input, [data-every]")) chooseRows(target, target.closest("section"));
  if (!target.form) return;
  target.form.dataset.typed = "";
  applyConditions(target.form);
});

// If the answer is quick, the second click of a double click lands on the next page, whose button may be the next step.
document.addEventListener("click", (event) => {
  if (event.detail > 1 && event.target.closest(".send button")) event.preventDefault();
});

// A refresh would undo what is being typed or chosen, so it waits.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (!detail.requestConfig.elt.matches("[data-refresh]")) return;
  if (detail.isError || detail.target.querySelector("form[data-typed], .choose :checked")) detail.shouldSwap = false;
});

// A server cannot fill in a file's field, so the files that were sent are carried over to the page that answers.
let sentFiles = new Map();

document.addEventListener("htmx:beforeRequest", ({ detail }) => {
  if (detail.elt.matches("[data-refresh]")) return;
  sentFiles = new Map([...detail.elt.querySelectorAll("[type=file]")].map((input) => [input.id, [...input.files]]));
});

function restoreFiles(input) {
  const files = new DataTransfer();
  (sentFiles.get(input.id) ?? []).forEach((file) => files.items.add(file));
  input.files = files.files;
  input.closest(".field").querySelector(".again").hidden = files.files.length > 0;
}

// The server drops a request that is too large before it can answer with a page.
document.addEventListener("change", ({ target }) => {
  if (target.type !== "file") return;
  const [limit, figure, unit] = document.body.dataset.largest.toUpperCase().match(/(\d+)([KMG]?)/);
  const size = [...target.files].reduce((sum, file) => sum + file.size, 0);
  const advice = document.documentElement.lang === "en" ? `At most ${limit} can be sent at once.` : `一次最多发送 ${limit}，请分批发送。`;
  target.setCustomValidity(size > figure * 1024 ** (unit ? "KMG".indexOf(unit) + 1 : 0) ? advice : "");
  target.reportValidity();
});

// A browser refuses to send a file that has changed on disk since it was chosen.
document.addEventListener("htmx:sendError", ({ detail }) => {
  for (const input of detail.elt.querySelectorAll("[data-sent]")) {
    Promise.all([...input.files].map((file) => file.slice(0, 1).arrayBuffer())).catch(() => {
      input.value = "";
      input.closest(".field").querySelector(".again").hidden = false;
      document.getElementById("offline").hidden = true;
      input.focus();
    });
  }
});

htmx.onLoad((part) => {
  for (const group of part.querySelectorAll(".lines")) {
    const lines = group.querySelectorAll(".fields");
    blankLines.set(group, { line: lines[lines.length - 1].cloneNode(true), next: lines.length });
  }
  part.querySelectorAll("form").forEach(applyConditions);
  part.querySelectorAll("[data-sent]").forEach(restoreFiles);
});
