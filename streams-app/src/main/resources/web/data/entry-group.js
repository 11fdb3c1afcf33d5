import { addDays } from "../fishery/dates.js";
import { samePlace } from "../fishery/series.js";
import { fill, h } from "../shell/dom.js";
import { draft, keep } from "../shell/drafts.js";
import { notice } from "../shell/parts.js";
import { readNumber, writeNumber } from "./numbers.js";
import { offerAsDays } from "./pasted-days.js";
import { placePasted } from "./pasted.js";
import { OF_ANOTHER } from "./slots.js";

/** @typedef {import("./slots.js").Group} Group */
/** @typedef {import("./slots.js").Slot} Slot */
/** @typedef {{date: string, draftKey: string, today: string}} Day */

let boxes = 0;

/** One number's box, which remembers what is held so that only changes are sent. */
class Box {
  #id = `box-${++boxes}`;
  #held = "";
  #day;
  #label = h("label", { for: this.#id });
  #context = h("small", { id: `${this.#id}-context`, class: "context" });
  #note = h("small", { id: `${this.#id}-note`, class: "note" });

  /**
   * @param {Group} group
   * @param {Slot} slot
   * @param {Day} day
   */
  constructor(group, slot, day) {
    this.slot = slot;
    this.#day = day;
    this.counting = group.unit === "fish";
    this.input = h("input", {
      id: this.#id,
      name: `${group.name}/${slot.key}`,
      autocomplete: "off",
      // A phone's number pad has no minus sign.
      inputmode: group.unit !== "°C" && "decimal",
      "aria-describedby": `${this.#note.id} ${this.#context.id}`,
      oninput: () => this.#edited(),
    });
    const words = h("div", {}, this.#label, this.#context);
    this.element = h("div", { class: "box" }, words, this.input, this.#note);
    this.#held = writeNumber(slot.heldOn(day.date));
    this.input.value = draft(day.draftKey)[this.input.name] ?? this.#held;
    this.#edited();
  }

  get changed() {
    return this.input.value.trim() !== this.#held;
  }

  /** Takes what is held now, without disturbing what is being typed. @param {Slot} slot */
  update(slot) {
    const held = slot.heldOn(this.#day.date);
    const moved = held !== this.slot.heldOn(this.#day.date);
    this.slot = slot;
    fill(this.#label, slot.label);
    if (moved) this.#hold(held);
    this.#describe();
  }

  /** @param {string} text */
  type(text) {
    this.input.value = text;
    this.#edited();
  }

  /** @returns {number | null | undefined} undefined if it cannot be read, which it then says */
  read() {
    const value = readNumber(this.input.value, this.counting);
    if (value === null || typeof value === "number") return value;
    this.input.ariaInvalid = "true";
    this.#note.textContent = value.problem;
    return undefined;
  }

  /**
   * @param {string} typed what the box held when it was sent
   * @param {number | null} value
   */
  saved(typed, value) {
    this.#held = typed.trim();
    this.#hold(value);
  }

  /** @param {number | null} held */
  #hold(held) {
    const untouched = !this.changed;
    this.#held = writeNumber(held);
    if (untouched) this.input.value = this.#held;
    this.#edited();
  }

  #edited() {
    const was = this.input.value.trim() ? `Was ${this.#held}` : `Removes ${this.#held}`;
    keep(this.#day.draftKey, this.input.name, this.changed ? this.input.value : undefined);
    this.input.ariaInvalid = null;
    this.element.classList.toggle("changed", this.changed);
    this.#note.textContent = this.changed && this.#held ? was : "";
    this.#describe();
  }

  #describe() {
    const { daily, heldOn, earlier, hint } = this.slot;
    const typed = readNumber(this.input.value, this.counting);
    const total = earlier != null && earlier + (typeof typed === "number" ? typed : 0);
    const parts = [
      daily && `Day before ${writeNumber(heldOn(addDays(this.#day.date, -1))) || "–"}`,
      total !== false && `Total ${writeNumber(total)}`,
      hint,
    ];
    fill(
      this.#context,
      parts.flatMap((part) => (part ? [h("span", {}, part), " "] : [])),
    );
  }
}

/** The boxes for one kind of observation. */
export class EntryGroup {
  /** @type {Box[]} */
  boxes = [];
  #day;
  #list = h("div", { class: "boxes" });
  #pasted = h("div", { role: "status" });

  /**
   * @param {Group} group
   * @param {Day} day
   */
  constructor(group, day) {
    this.group = group;
    this.#day = day;
    this.element = h(
      "fieldset",
      { class: "card" },
      h("legend", {}, group.title, " ", h("small", {}, group.unit)),
      this.#list,
      this.#pasted,
      group.more && this.#adder(group.more.noun),
    );
    this.#list.addEventListener("paste", (event) => this.#paste(event));
    this.update(group);
    for (const name of Object.keys(draft(day.draftKey))) {
      const key = name.slice(group.name.length + 1);
      if (name.startsWith(`${group.name}/`) && !key.includes(OF_ANOTHER)) this.#add(key);
    }
  }

  /** @param {Group} group */
  update(group) {
    this.group = group;
    group.slots.forEach((slot) => this.#box(slot).update(slot));
  }

  /** @param {Slot} slot */
  #box(slot) {
    const found = this.boxes.find((box) => samePlace(box.slot.key, slot.key));
    if (found) return found;
    const box = new Box(this.group, slot, this.#day);
    box.update(slot);
    this.boxes.push(box);
    this.#list.append(box.element);
    return box;
  }

  /** @param {string} place */
  #add(place) {
    return this.group.more && this.#box(this.group.more.slot(place));
  }

  /** @param {ClipboardEvent} event */
  #paste(event) {
    const first = this.boxes.findIndex((box) => box.input === event.target);
    const slots = this.boxes.map((box) => box.slot);
    const placed = placePasted(event.clipboardData?.getData("text") ?? "", slots, first);
    this.#pasted.replaceChildren();
    if (!placed || first < 0) return;
    event.preventDefault();
    if ("cells" in placed) {
      for (const [i, text] of placed.cells) this.boxes[i].type(text);
      placed.cells.forEach(([i]) => this.boxes[i].read());
      this.#list.dispatchEvent(new Event("input", { bubbles: true }));
    } else if ("days" in placed) {
      const { slot, counting } = this.boxes[first];
      this.#pasted.append(offerAsDays(slot, placed.days, counting, this.#day));
      this.#pasted.scrollIntoView({ block: "nearest" });
    } else {
      fill(this.#pasted, notice("error", "Nothing was pasted.", placed.problem));
    }
  }

  /** @param {string} noun */
  #adder(noun) {
    const name = h("input", { "aria-label": `Name of the ${noun}`, placeholder: "Name" });
    const add = () => {
      if (name.value.trim()) this.#add(name.value.trim())?.input.focus();
      name.value = "";
    };
    name.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      add();
    });
    const button = h("button", { type: "button", onclick: add }, "Add");
    return h(
      "details",
      {},
      h("summary", {}, `Add a ${noun}`),
      h("div", { class: "actions" }, name, button),
    );
  }
}
