/** Forms that show their own progress, result and errors. */
import { button, fill, h, notice, row, stack } from "./dom.js";
import { t } from "./text.js";

export function input(name, label, attributes = {}) {
  const wide = attributes.type === "file" || attributes.type === "range";
  return h("label", { class: wide ? "wide" : null }, label, h("input", { name, required: true, ...attributes }));
}

export const optional = (name, label, attributes = {}) => input(name, label, { required: false, ...attributes });
export const DECIMAL = { type: "number", step: "any" };
export const checkbox = (name, label, checked = false) =>
  h("label", { class: "check" }, h("input", { type: "checkbox", name, checked }), label);

/** Each choice is its value and its text. */
export function select(name, label, choices, chosen) {
  return h(
    "label",
    {},
    label,
    h(
      "select",
      { name },
      choices.map(([value, text]) => h("option", { value, selected: value === chosen }, text)),
    ),
  );
}

/** Controls that act as soon as they change. */
export function picker(fields, changed) {
  const element = h(
    "form",
    { change: () => element.checkValidity() && changed(valuesOf(element)), submit: (event) => event.preventDefault() },
    fields,
  );
  return element;
}

/** `act` gets the values, in which an empty field is undefined, and a function to watch a job with. What it returns is shown below. */
export function form(fields, label, act) {
  const outcome = stack();
  const submitter = h("button", { type: "submit" }, label);
  const bar = h("progress", { "aria-label": t("common.progress") });
  let cancel;
  const running = [bar, row(button(t("common.cancel"), () => cancel()))];
  const watch = (progress, stop) => {
    cancel = stop;
    if (!bar.isConnected) {
      fill(outcome, running);
    }
    if (progress > 0) {
      bar.value = progress;
    } else {
      bar.removeAttribute("value");
    }
  };
  const submit = async (event) => {
    event.preventDefault();
    if (submitter.ariaDisabled) {
      return;
    }
    submitter.ariaDisabled = "true";
    try {
      fill(outcome, await act(valuesOf(event.target), watch));
    } catch (problem) {
      fill(outcome, notice("bad", problem.message));
    }
    submitter.ariaDisabled = null;
  };
  outcome.ariaLive = "polite";
  return stack(h("form", { submit }, fields, submitter), outcome);
}

function valuesOf(element) {
  const readers = {
    checkbox: (field) => field.checked,
    file: (field) => field.files[0],
    number: (field) => field.valueAsNumber,
  };
  return Object.fromEntries(
    [...element.elements]
      .filter((field) => field.name && field.value !== "")
      .map((field) => [field.name, readers[field.type]?.(field) ?? field.value]),
  );
}
