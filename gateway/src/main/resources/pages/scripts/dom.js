/** The parts that pages are made of. Strings only ever become text nodes, never markup. */
import { t } from "./text.js";

const SVG = new Set(["svg", "path", "rect", "line", "text", "title"]);
const ROWS_AT_ONCE = 200;

const present = (children) =>
  children.flat(Number.POSITIVE_INFINITY).filter((child) => child != null && child !== false);

export function h(tag, attributes = {}, ...children) {
  const element = SVG.has(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name, value);
    } else if (value != null && value !== false) {
      element.setAttribute(name, value === true ? "" : value);
    }
  }
  element.append(...present(children));
  return element;
}

export const fill = (element, ...children) => element.replaceChildren(...present(children));
export const stack = (...children) => h("div", { class: "stack" }, children);
export const row = (...children) => h("div", { class: "row" }, children);
export const pair = (...children) => h("div", { class: "pair" }, children);
export const card = (title, ...children) => h("section", {}, h("h2", {}, title), children);
export const quiet = (...children) => h("p", { class: "quiet" }, children);
export const link = (href, text) => h("a", { href }, text);
export const download = (href, text) => h("a", { href, class: "button", download: true }, text);
export const button = (text, click) => h("button", { type: "button", click }, text);

/** A tone is `good`, `warn`, `bad` or none. */
export const notice = (tone, ...children) =>
  h("p", { class: `notice ${tone ?? ""}`, role: tone === "bad" ? "alert" : null }, children);
export const MARKS = { good: "●", warn: "▲", bad: "■" };
export const badge = (tone, text) =>
  h("span", { class: `badge ${tone ?? ""}` }, tone && h("span", { "aria-hidden": "true" }, `${MARKS[tone]} `), text);

export const tiles = (...figures) =>
  h(
    "dl",
    { class: "tiles" },
    figures.map(([name, value]) => h("div", { class: "tile" }, h("dt", {}, name), h("dd", {}, value))),
  );

/** A column is its heading, a function of the item, and perhaps the class `number` or `prose`. `empty` says what to do when there are no items. */
export function table(items, columns, empty) {
  if (items.length === 0) {
    return quiet(empty);
  }
  const body = h("tbody");
  const more = button(t("common.show-more"), () => extend());
  const extend = () => {
    body.append(
      ...items.slice(body.rows.length, body.rows.length + ROWS_AT_ONCE).map((item) =>
        h(
          "tr",
          {},
          columns.map(([, cell, kind]) => h("td", { class: kind }, cell(item))),
        ),
      ),
    );
    more.hidden = body.rows.length === items.length;
  };
  extend();
  return h(
    "div",
    { class: "scroll", tabindex: 0 },
    h(
      "table",
      {},
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          columns.map(([heading, , kind]) => h("th", { scope: "col", class: kind }, heading)),
        ),
      ),
      body,
    ),
    more,
  );
}

/** A place that shows what `load` gives, or that it is loading, or why it failed. Its `show` loads it again, and the latest call wins. */
export function region(load, element = stack()) {
  let latest = 0;
  element.show = async (...given) => {
    const mine = ++latest;
    element.setAttribute("aria-busy", "true");
    if (!element.hasChildNodes()) {
      fill(element, h("p", { class: "quiet", role: "status" }, t("common.loading")));
    }
    let content;
    try {
      content = await load(...given);
    } catch (problem) {
      content = [notice("bad", problem.message), row(button(t("common.try-again"), () => element.show(...given)))];
    }
    if (mine === latest) {
      fill(element, content);
      element.removeAttribute("aria-busy");
    }
  };
  return element;
}

/** A region that loads at once. */
export function loading(load, ...given) {
  const element = region(load);
  element.show(...given);
  return element;
}
