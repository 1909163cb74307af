// Marks the forms of an exercise, as the window does. Each field holds its answer and the usual slips.
/* global readingsOf, isTypedAs */
"use strict";

/** @typedef {{answer: number, slips: {value: number, cause: string}[]}} Marking */

/**
 * @param {HTMLInputElement | HTMLSelectElement} field
 * @returns {string} Empty if the answer is right.
 */
function faultIn(field) {
  /** @type {Marking} */
  const marking = JSON.parse(field.dataset.marking || "");
  if (isTypedAs(field.value, marking.answer)) {
    return "";
  }
  if (readingsOf(field.value).length === 0) {
    return field instanceof HTMLInputElement ? "Type a number." : "Choose one.";
  }
  return marking.slips.find((slip) => isTypedAs(field.value, slip.value))?.cause ?? "Not quite.";
}

/** @param {HTMLFormElement} form */
function mark(form) {
  const fields = /** @type {NodeListOf<HTMLInputElement | HTMLSelectElement>} */ (form.querySelectorAll("[data-marking]"));
  const faults = [];
  for (const field of fields) {
    const fault = faultIn(field);
    field.setAttribute("aria-invalid", String(fault !== ""));
    if (fault !== "") {
      faults.push(`✗ ${field.getAttribute("aria-label")}: ${fault}`);
    }
  }
  const verdict = /** @type {HTMLElement} */ (form.querySelector(".verdict"));
  verdict.textContent = faults.length === 0 ? "✓ Right." : faults.join("\n");
  verdict.classList.toggle("wrong", faults.length > 0);
}

document.getElementById("still")?.remove();
for (const form of document.forms) {
  form.querySelector("button")?.removeAttribute("hidden");
  form.onsubmit = (event) => {
    event.preventDefault();
    mark(form);
  };
}
