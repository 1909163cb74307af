// Shows what a term of the glossary means while it has the focus, which a tap gives it too.
/* global make */
"use strict";

const meaning = document.body.appendChild(make("p", ""));
meaning.id = "meaning";
meaning.setAttribute("role", "status");

/** @param {Event} event */
function showMeaning(event) {
  const term = event.target instanceof HTMLElement && event.target.matches("dfn") ? event.target : undefined;
  meaning.textContent = term?.title ?? "";
  meaning.classList.toggle("above", term !== undefined && term.getBoundingClientRect().top > window.innerHeight / 2);
}

document.addEventListener("focusin", showMeaning);
document.addEventListener("click", showMeaning);
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") {
    meaning.textContent = "";
  }
});
