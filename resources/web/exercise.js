// Marks the forms of an exercise, keeps them, and sums them up. Each field holds its own Blank.
/* global Kept, byId, make, isTypedAs, verdictOn */
"use strict";

/** @typedef {HTMLInputElement | HTMLSelectElement} Field */

/** @param {Element} element */
function fieldsOf(element) {
  return /** @type {Field[]} */ ([...element.querySelectorAll("[data-marking]")]);
}

/**
 * @param {Field} field
 * @returns {Blank}
 */
function blankOf(field) {
  return JSON.parse(field.dataset.marking || "");
}

/** @param {Field} field */
function isRight(field) {
  return isTypedAs(field.value, blankOf(field).answer);
}

class Exercise {
  constructor() {
    const student = /** @type {HTMLInputElement} */ (byId("student"));
    const restore = () => {
      student.value = this.kept.get("student");
      fieldsOf(document.body).forEach((field) => (field.value = this.kept.get(field.name)));
      [...document.forms].forEach((form) => this.showVerdict(form));
      this.showSummary();
    };
    this.kept = new Kept(byId("exercise").dataset.key || "", () => {
      restore();
      document.querySelectorAll("form details").forEach((working) => working.removeAttribute("open"));
    });
    student.oninput = () => this.kept.set("student", student.value);
    for (const form of document.forms) {
      form.querySelector("button")?.removeAttribute("hidden");
      form.oninput = (event) => {
        const field = /** @type {Field} */ (event.target);
        this.kept.set(field.name, field.value);
        this.setChecked(form, false);
      };
      form.onsubmit = (event) => {
        event.preventDefault();
        fieldsOf(form).forEach((field) => this.kept.set(field.name, field.value));
        this.setChecked(form, true);
        form.querySelector(".verdict")?.scrollIntoView({ block: "nearest" });
      };
    }
    restore();
  }

  /**
   * @param {HTMLFormElement} form
   * @param {boolean} isChecked Whether its answers are as they were at the last Check.
   */
  setChecked(form, isChecked) {
    this.kept.set(form.id, isChecked ? "checked" : "");
    this.showVerdict(form);
    this.showSummary();
  }

  /** @param {HTMLFormElement} form */
  showVerdict(form) {
    const isChecked = this.kept.get(form.id) !== "";
    const wrong = fieldsOf(form).filter((field) => isChecked && !isRight(field));
    fieldsOf(form).forEach((field) => field.setAttribute("aria-invalid", String(wrong.includes(field))));
    /** @type {Map<string, string[]>} Fields with the same fault share a line. */
    const faults = new Map();
    for (const field of wrong) {
      const html = verdictOn(blankOf(field), field.value);
      faults.set(html, [...(faults.get(html) ?? []), field.getAttribute("aria-label") ?? ""]);
    }
    const verdict = /** @type {HTMLElement} */ (form.querySelector(".verdict"));
    verdict.textContent = isChecked && wrong.length === 0 ? "✓ Right." : "";
    verdict.classList.toggle("wrong", wrong.length > 0);
    for (const [html, names] of faults) {
      verdict.appendChild(make("p", `✗ ${names.join(", ")}: `)).insertAdjacentHTML("beforeend", html);
    }
  }

  /** @param {HTMLFormElement} form */
  resultOf(form) {
    const fields = fieldsOf(form);
    const right = fields.filter(isRight).length;
    const isBegun = fields.some((field) => field.value !== "");
    if (this.kept.get(form.id) === "" || !isBegun) {
      return { kind: "open", text: isBegun ? "open: not checked" : "open" };
    }
    if (right === fields.length) {
      return { kind: "right", text: "✓ right" };
    }
    return { kind: "wrong", text: "✗ wrong" + (right > 0 ? `: ${right} of ${fields.length} right` : "") };
  }

  showSummary() {
    const rows = [...document.forms].map((form) => {
      const { kind, text } = this.resultOf(form);
      const link = make("a", form.querySelector("h3")?.textContent ?? "");
      link.setAttribute("href", "#" + form.id);
      const row = make("tr", "");
      row.className = kind;
      row.appendChild(make("td", "")).append(link);
      row.append(make("td", text));
      return row;
    });
    const count = (/** @type {string} */ kind) => rows.filter((row) => row.className === kind).length;
    byId("results").replaceChildren(...rows);
    byId("total").textContent = `${count("right")} of ${rows.length} tasks are right, ${count("wrong")} wrong and ${count("open")} open.`;
  }
}

/** On a narrow screen the costs and the rules are folded at the top, and one is open at a time. */
function foldTheGiven() {
  const folds = [...byId("folds").querySelectorAll("details")];
  const narrow = window.matchMedia("screen and (max-width: 55.99rem)");
  const fit = () => folds.forEach((fold, place) => (fold.open = place === 0 || !narrow.matches));
  narrow.onchange = fit;
  window.onbeforeprint = () => folds.forEach((fold) => (fold.open = true));
  window.onafterprint = fit;
  fit();
  for (const fold of folds) {
    fold.onclick = () => folds.forEach((other) => (other.open = other.open && (other === fold || !narrow.matches)));
  }
  const keepClear = () => (document.documentElement.style.scrollPaddingTop = (narrow.matches ? byId("folds").offsetHeight : 0) + "px");
  new ResizeObserver(keepClear).observe(byId("folds"));
}

byId("still").remove();
byId("summary").hidden = false;
byId("print").onclick = () => {
  document.body.classList.add("summary");
  window.addEventListener("afterprint", () => document.body.classList.remove("summary"), { once: true });
  window.print();
};
foldTheGiven();
new Exercise();
