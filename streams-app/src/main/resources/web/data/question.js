import { h } from "../shell/dom.js";
import { capital } from "../shell/format.js";
import { field } from "../shell/parts.js";

/**
 * One question about a file, with a button for each answer.
 *
 * @param {FileQuestion} question
 * @param {(choice: FileChoice, typed: string) => void} answer
 */
export function ask({ text, choices }, answer) {
  const offered = choices.filter((choice) => choice.option !== "fishery");
  return h(
    "fieldset",
    { class: "question stack", name: offered[0]?.option },
    h("legend", { tabindex: "-1" }, `${text}.`),
    h(
      "div",
      { class: "fields" },
      offered
        .filter((choice) => !choice.blank)
        .map((choice) =>
          h(
            "button",
            { type: "button", value: choice.value, onclick: () => answer(choice, "") },
            name(choice),
          ),
        ),
    ),
    offered.filter((choice) => choice.blank).map((choice) => blank(choice, answer)),
  );
}

/**
 * @param {FileChoice} choice
 * @param {(choice: FileChoice, typed: string) => void} answer
 */
function blank(choice, answer) {
  const input = h("input", { name: choice.option, required: true });
  const subject =
    choice.option === "column" ? `Column of ${choice.value.slice(0, -1)}` : choice.option;
  const form = h(
    "form",
    { class: "fields" },
    field(capital(subject.replaceAll("-", " ")), input, choice.label && capital(choice.label)),
    h("button", { type: "submit" }, "Use this"),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    answer(choice, input.value.trim());
  });
  return form;
}

/** @param {FileChoice} choice */
function name({ option, value, label }) {
  if (label) return capital(label);
  if (option === "where") return `Only ${value.slice(value.indexOf("=") + 1) || "the blank ones"}`;
  if (option === "column") return value.slice(value.indexOf("=") + 1);
  return option === "place" || option === "sheet" ? value : capital(value.replaceAll("-", " "));
}
