// Turns the pages of a lesson, and keeps the reader's answers and place. Fields whose names end in
// "Html" are set by the program, with the user's text escaped; all others are plain text.
/* global Kept, byId, make, readingsOf, isTypedAs, verdictOn */
/* exported Lesson */
"use strict";

/**
 * @typedef {{title: string, textHtml: string, recording: Recording, question: string, blank?: Blank,
 *     answer?: {textHtml: string, recording: Recording}}} Page
 * @typedef {{pages: Page[], key: string, next: string, contents: string}} LessonData
 */

const numberField = /** @type {HTMLInputElement} */ (byId("number"));

/** @param {number} index */
function addressOf(index) {
  return `${window.location.href.split("#")[0]}#${index + 1}`;
}

class Lesson {
  /**
   * @param {LessonData} data
   * @param {Stage} stage
   */
  constructor(data, stage) {
    this.data = data;
    this.stage = stage;
    this.index = 0;
    this.showsAnswer = false;
    this.kept = new Kept(data.key, () => this.turnTo(0));
    numberField.oninput = () => {
      this.kept.set(`given-${this.index}`, numberField.value);
      byId("unreadable").textContent = "";
    };
    byId("typing").onsubmit = (event) => {
      event.preventDefault();
      if (readingsOf(numberField.value).length > 0) {
        this.answer(numberField.value);
      } else {
        byId("unreadable").textContent = this.page.blank?.unreadable ?? "";
        byId("unreadable").scrollIntoView({ block: "nearest" });
      }
    };
    byId("back").onclick = () => this.back();
    byId("forward").onclick = () => this.forward();
    byId("swap").onclick = () => this.showPictures(!this.showsAnswer);
    byId("contents").hidden = !data.contents;
    byId("contents").setAttribute("href", data.contents);
    window.onhashchange = () => this.followAddress();
    this.followAddress();
  }

  get page() {
    return this.data.pages[this.index];
  }

  get isRevealed() {
    return this.page.answer !== undefined && this.kept.get(`revealed-${this.index}`) !== "";
  }

  get waitsForAnswer() {
    return this.page.answer !== undefined && !this.isRevealed;
  }

  /** An address such as "#3" names a page. With none, the lesson opens where it was left. */
  followAddress() {
    const wanted = Number(window.location.hash.slice(1) || this.kept.get("page"));
    this.index = Number.isInteger(wanted) ? Math.max(1, Math.min(this.data.pages.length, wanted)) - 1 : 0;
    window.history.replaceState(null, "", addressOf(this.index));
    this.show();
  }

  /** @param {number} index */
  turnTo(index) {
    if (index !== this.index) {
      window.history.pushState(null, "", addressOf(index));
    }
    this.index = index;
    this.show();
    byId("heading").focus();
    window.scrollTo(0, 0);
  }

  /** @param {string} given What was typed, or a choice's place, or nothing. */
  answer(given) {
    this.kept.set(`given-${this.index}`, given.trim());
    this.kept.set(`revealed-${this.index}`, "yes");
    this.show();
    byId("answer").focus({ preventScroll: true });
    byId("asking").scrollIntoView({ block: "nearest" });
    byId("answer").firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  forward() {
    if (this.waitsForAnswer) {
      this.answer(numberField.value);
    } else if (this.index + 1 < this.data.pages.length) {
      this.turnTo(this.index + 1);
    } else if (this.data.next || this.data.contents) {
      window.location.href = this.data.next ? this.data.next + "#1" : this.data.contents;
    }
  }

  back() {
    this.turnTo(Math.max(0, this.index - 1));
  }

  show() {
    const { title, textHtml, question, blank, answer } = this.page;
    const given = this.kept.get(`given-${this.index}`);
    this.kept.set("page", String(this.index + 1));
    byId("place").textContent = `Page ${this.index + 1} of ${this.data.pages.length}`;
    byId("heading").textContent = title;
    byId("text").innerHTML = textHtml;
    byId("question").textContent = question;
    byId("choices").replaceChildren(...(blank ? this.choicesOf(blank, given) : []));
    byId("typing").hidden = this.isRevealed || blank?.options.length !== 0;
    numberField.value = given;
    byId("unreadable").textContent = "";
    const verdict = blank && readingsOf(given).length > 0 ? verdictOn(blank, given) : "";
    byId("answer").innerHTML = answer && this.isRevealed ? verdict + answer.textHtml : "";
    byId("answer").hidden = byId("answer").innerHTML === "";
    byId("back").toggleAttribute("disabled", this.index === 0);
    byId("forward").textContent = this.forwardText();
    byId("forward").hidden = byId("forward").textContent === "";
    this.showPictures(this.isRevealed);
  }

  /** @param {boolean} ofAnswer */
  showPictures(ofAnswer) {
    const { recording, answer = this.page } = this.page;
    const firstPictures = (/** @type {Recording} */ own) => JSON.stringify(own.frames[own.start].pictures);
    this.showsAnswer = ofAnswer;
    byId("swap").hidden = !this.isRevealed || recording.sizes.length === 0 || firstPictures(recording) === firstPictures(answer.recording);
    byId("swap").textContent = ofAnswer ? "Show the question’s picture" : "Show the answer’s picture";
    const name = `${ofAnswer ? "answer" : "view"}-${this.index}`;
    this.stage.load(ofAnswer ? answer.recording : recording, { text: this.kept.get(name), keep: (text) => this.kept.set(name, text) });
  }

  forwardText() {
    if (this.waitsForAnswer) {
      return "Reveal";
    }
    if (this.index + 1 < this.data.pages.length) {
      return "Next";
    }
    if (this.data.next) {
      return "Next lesson";
    }
    return this.data.contents ? "Finish" : "";
  }

  /**
   * Buttons, and after the reveal the answers with their marks.
   * @param {Blank} blank
   * @param {string} given
   */
  choicesOf(blank, given) {
    if (!this.isRevealed) {
      return blank.options.map((text, place) => Object.assign(make("button", text), { onclick: () => this.answer(String(place)) }));
    }
    if (blank.options.length > 0) {
      return blank.options.map((text, place) => markedLine(text, place === blank.answer, isTypedAs(given, place)));
    }
    const isRight = isTypedAs(given, blank.answer);
    return [markedLine(blank.answerText, true, isRight), ...(isRight || given === "" ? [] : [markedLine(given, false, true)])];
  }
}

/**
 * @param {string} text
 * @param {boolean} isRight
 * @param {boolean} isOwn
 */
function markedLine(text, isRight, isOwn) {
  const line = make("p", (isRight ? "✓ " : "✗ ") + text + (isOwn ? " (your answer)" : ""));
  line.classList.toggle("wrong", !isRight);
  line.classList.toggle("own", isOwn);
  return line;
}
