/** @typedef {Node | string | number | false | null | undefined} Child */
/** @typedef {Child | Child[]} Children */

const FOCUSABLE = "a, button, input, select, summary, [tabindex]";

/**
 * Builds an element. Strings among the children are always text. An attribute named `onclick` adds
 * a listener; one that is false or null is left out.
 *
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string | number | boolean | null | undefined | ((event: Event) => unknown)>} [attributes]
 * @param {...Children} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, String(value));
  }
  element.append(...nodes(children));
  return element;
}

/**
 * Replaces an element's children, unless they would look the same. The keyboard keeps its place,
 * so that a live update does not throw a reader back to the top.
 *
 * @param {Element} element
 * @param {...Children} children
 */
export function fill(element, ...children) {
  const next = nodes(children);
  const now = element.childNodes;
  if (next.length === now.length && next.every((node, i) => node.isEqualNode(now[i]))) return;
  const focused = focusables(element).findIndex((one) => one === document.activeElement);
  const scrolled = scrollers(element).map((one) => [one.scrollLeft, one.scrollTop]);
  element.replaceChildren(...next);
  scrollers(element).forEach(
    (one, i) => scrolled[i] && one.scrollTo(scrolled[i][0], scrolled[i][1]),
  );
  focusables(element)[focused]?.focus({ preventScroll: true });
}

/**
 * Shows a dialog, and removes it once it has closed.
 *
 * @param {HTMLDialogElement} dialog
 * @returns {Promise<string>} what it was closed with
 */
export async function showDialog(dialog) {
  document.body.append(dialog);
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener("close", resolve));
  dialog.remove();
  // Chromium gives a box its focus back without a caret, so that typing would do nothing.
  const opener = /** @type {HTMLElement | null} */ (document.activeElement);
  opener?.blur();
  opener?.focus({ preventScroll: true });
  return dialog.returnValue;
}

/**
 * Asks in a dialog, where going back is the default.
 *
 * @param {string} question
 * @param {(HTMLElement | string)[]} content
 * @param {string} yes the label of the button that agrees
 * @returns {Promise<boolean>}
 */
export async function agrees(question, content, yes) {
  /** @type {(label: string, answer: string, look?: string) => HTMLElement} */
  const button = (label, answer, look) =>
    h("button", { type: "button", class: look, onclick: () => dialog.close(answer) }, label);
  /** @type {HTMLDialogElement} */
  const dialog = h(
    "dialog",
    { "aria-label": question },
    h(
      "div",
      { class: "stack" },
      h("h2", {}, question),
      content,
      h("div", { class: "actions" }, button("Go back", "", "primary"), button(yes, "yes")),
    ),
  );
  return (await showDialog(dialog)) === "yes";
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {Children[]} children */
function nodes(children) {
  return children
    .flat()
    .filter((child) => child !== false && child != null && child !== "")
    .map((child) => (child instanceof Node ? child : document.createTextNode(String(child))));
}

/** @param {Element} element */
function focusables(element) {
  return /** @type {HTMLElement[]} */ ([...element.querySelectorAll(FOCUSABLE)]);
}

/** @param {Element} element */
function scrollers(element) {
  return [...element.querySelectorAll(".scroll")];
}
