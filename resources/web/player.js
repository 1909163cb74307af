// Plays a recording that GMST Explorer made. It draws nothing itself: each picture is a list of
// ready-made SVG elements. Fields whose names end in "Html" are set by the program, with the user's
// text escaped; all others are plain text.
/* global readingsOf, isTypedAs */
"use strict";

/**
 * @typedef {{runs: number[], description: string}} Picture Runs of shapes: a first, a count, and so on.
 * @typedef {{title: string, pictures: Picture[], figures: string, sentence: string, caption: string,
 *     stepHtml: string}} Frame Its pictures are the canvas, the legend and the charts.
 * @typedef {{picture: number, x: number, y: number, frame: number}} Spot
 * @typedef {{group: number, title: string, shown: boolean}} Layer
 * @typedef {{frames: Frame[], start: number, isRun: boolean, sliderName: string, spots: Spot[],
 *     note: string, layers: Layer[], sizes: {width: number, height: number}[]}} Recording
 * @typedef {{text: string, value: number | null, answerHtml: string}} Choice
 * @typedef {{title: string, textHtml: string, recording: Recording, question: string, choices: Choice[],
 *     correct: number, asksNumber: boolean, answer?: {textHtml: string, recording: Recording}}} Page
 *     The choices of a number are its slips, the right number, and a last one for all others.
 * @typedef {{title: string, shapes: string[], run?: Recording, pages?: Page[], next?: string,
 *     contents?: string}} WebPage
 */

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {string} text
 */
function make(tag, text) {
  const element = document.createElement(tag);
  element.textContent = text;
  return element;
}

/** @type {WebPage} */
const webPage = JSON.parse(byId("recording").textContent || "");
const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const numberField = /** @type {HTMLInputElement} */ (byId("number"));

/** Shows the frames of one recording at a time. */
class Stage {
  /** @param {Recording} recording */
  constructor(recording) {
    this.recording = recording;
    this.index = 0;
    this.timer = 0;
    /** @type {SVGSVGElement[]} */
    this.pictures = [];
    byId("previous").onclick = () => this.seek(this.index - 1);
    byId("next").onclick = () => this.seek(this.index + 1);
    byId("play").onclick = () => this.togglePlaying();
    slider.oninput = () => this.seek(slider.valueAsNumber);
    this.load(recording);
  }

  /** @param {Recording} recording */
  load(recording) {
    this.recording = recording;
    this.pictures = recording.sizes.map((size, picture) => this.makePicture(size, picture));
    byId("stage").hidden = recording.sizes.length === 0;
    this.fillColumn("canvas", 0, 2);
    this.fillColumn("charts", 2, recording.sizes.length);
    byId("transport").hidden = recording.frames.length < 2;
    byId("words").classList.toggle("steady", recording.frames.length > 1);
    byId("play").hidden = !recording.isRun;
    slider.max = String(recording.frames.length - 1);
    slider.setAttribute("aria-label", recording.sliderName);
    byId("note").textContent = recording.note;
    byId("layering").hidden = recording.layers.length === 0;
    byId("layers").replaceChildren(...recording.layers.map((layer) => this.makeSwitch(layer)));
    this.hideLayers();
    this.seek(recording.start);
  }

  /**
   * @param {string} id
   * @param {number} first
   * @param {number} end
   */
  fillColumn(id, first, end) {
    const sizes = this.recording.sizes.slice(first, end);
    byId(id).replaceChildren(...this.pictures.slice(first, end));
    byId(id).hidden = sizes.length === 0;
    const height = sizes.reduce((sum, size) => sum + size.height / size.width, 0);
    byId(id).style.setProperty("--aspect", String(1 / height));
  }

  /**
   * @param {{width: number, height: number}} size
   * @param {number} picture
   */
  makePicture(size, picture) {
    const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
    svg.setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
    svg.setAttribute("role", "img");
    const spots = this.recording.spots.filter((spot) => spot.picture === picture);
    if (spots.length > 0) {
      svg.classList.add("live");
      svg.onpointerdown = (event) => {
        svg.setPointerCapture(event.pointerId);
        this.seekNearest(svg, spots, event);
      };
      svg.onpointermove = (event) => {
        if (svg.hasPointerCapture(event.pointerId)) {
          this.seekNearest(svg, spots, event);
        }
      };
    }
    return svg;
  }

  /** @param {Layer} layer */
  makeSwitch(layer) {
    const box = document.createElement("input");
    box.type = "checkbox";
    box.checked = layer.shown;
    box.onchange = () => {
      layer.shown = box.checked;
      this.hideLayers();
    };
    const label = make("label", " " + layer.title);
    label.prepend(box);
    return label;
  }

  hideLayers() {
    const hidden = this.recording.layers.filter((layer) => !layer.shown);
    byId("hiding").textContent = hidden.map((layer) => `.g${layer.group}{display:none}`).join("");
  }

  /**
   * @param {SVGSVGElement} svg
   * @param {Spot[]} spots
   * @param {PointerEvent} event
   */
  seekNearest(svg, spots, event) {
    const toPicture = /** @type {DOMMatrix} */ (svg.getScreenCTM()).inverse();
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(toPicture);
    const away = (/** @type {Spot} */ spot) => Math.hypot(spot.x - point.x, spot.y - point.y);
    this.seek(spots.reduce((best, spot) => (away(spot) < away(best) ? spot : best)).frame);
  }

  /** @param {number} index */
  seek(index) {
    this.pause();
    this.show(index);
  }

  /** @param {number} index */
  show(index) {
    this.index = Math.max(0, Math.min(this.recording.frames.length - 1, index));
    const frame = this.recording.frames[this.index];
    frame.pictures.forEach(({ runs, description }, picture) => {
      let shapes = "";
      for (let run = 0; run < runs.length; run += 2) {
        shapes += webPage.shapes.slice(runs[run], runs[run] + runs[run + 1]).join("");
      }
      this.pictures[picture].innerHTML = shapes;
      this.pictures[picture].setAttribute("aria-label", description);
    });
    slider.value = String(this.index);
    slider.setAttribute("aria-valuetext", frame.title);
    byId("frame").textContent = frame.title;
    byId("figures").textContent = frame.figures;
    byId("sentence").textContent = frame.sentence;
    byId("caption").textContent = frame.caption;
    byId("step").innerHTML = frame.stepHtml;
  }

  togglePlaying() {
    if (this.timer !== 0) {
      this.pause();
    } else if (this.recording.isRun && this.recording.frames.length > 1) {
      byId("play").textContent = "Pause";
      // A screen reader could not keep up.
      byId("words").setAttribute("aria-live", "off");
      this.playFrom(this.index + 1 < this.recording.frames.length ? this.index + 1 : 0);
    }
  }

  /**
   * It starts slowly and gathers pace.
   * @param {number} index
   */
  playFrom(index) {
    this.show(index);
    if (index + 1 < this.recording.frames.length) {
      const milliseconds = Math.max(90, 700 * 0.9 ** index);
      this.timer = window.setTimeout(() => this.playFrom(index + 1), milliseconds);
    } else {
      this.pause();
    }
  }

  pause() {
    window.clearTimeout(this.timer);
    this.timer = 0;
    byId("play").textContent = "Play";
    byId("words").setAttribute("aria-live", "polite");
  }
}

/** Turns the pages of a lesson, as the program does. */
class Lesson {
  /**
   * @param {Page[]} pages
   * @param {Stage} stage
   */
  constructor(pages, stage) {
    this.pages = pages;
    this.stage = stage;
    this.index = 0;
    /** @type {Map<number, number>} The choice on each page that is revealed, or -1 for none. */
    this.answers = new Map();
    /** @type {Map<number, string>} What was typed on each page. */
    this.typed = new Map();
    byId("typing").onsubmit = (event) => {
      event.preventDefault();
      this.answerNumber(numberField.value);
    };
    byId("back").onclick = () => this.back();
    byId("forward").onclick = () => this.forward();
    this.show();
  }

  get page() {
    return this.pages[this.index];
  }

  get waitsForAnswer() {
    return this.page.answer !== undefined && !this.answers.has(this.index);
  }

  /** @param {number} choice */
  answer(choice) {
    if (this.waitsForAnswer && choice < this.page.choices.length) {
      this.answers.set(this.index, choice);
      this.show();
      byId("answer").focus();
    }
  }

  /** @param {string} typed */
  answerNumber(typed) {
    if (readingsOf(typed).length > 0) {
      const { choices, correct } = this.page;
      const fits = (/** @type {Choice} */ choice) => choice.value === null || isTypedAs(typed, choice.value);
      this.typed.set(this.index, typed);
      this.answer(fits(choices[correct]) ? correct : choices.findIndex(fits));
    }
  }

  forward() {
    if (this.waitsForAnswer) {
      this.answer(-1);
    } else if (this.index + 1 < this.pages.length) {
      this.answers.delete(this.index + 1);
      this.turnTo(this.index + 1);
    } else if (webPage.next || webPage.contents) {
      window.location.href = webPage.next || webPage.contents || "";
    }
  }

  back() {
    const wasRevealed = this.answers.delete(this.index);
    this.turnTo(wasRevealed ? this.index : Math.max(0, this.index - 1));
  }

  /** @param {number} index */
  turnTo(index) {
    this.index = index;
    this.show();
    byId("heading").focus();
    window.scrollTo(0, 0);
  }

  show() {
    const page = this.page;
    const own = this.answers.get(this.index);
    const answer = own === undefined ? undefined : page.answer;
    byId("place").textContent = `Page ${this.index + 1} of ${this.pages.length}`;
    byId("heading").textContent = page.title;
    byId("text").innerHTML = page.textHtml;
    byId("question").textContent = page.question;
    const isShown = (/** @type {number} */ place) => !page.asksNumber || (own !== undefined && (place === own || place === page.correct));
    byId("choices").replaceChildren(...page.choices.flatMap((choice, place) => (isShown(place) ? [this.makeChoice(choice, place, own)] : [])));
    byId("typing").hidden = !page.asksNumber || own !== undefined;
    numberField.value = "";
    const chosen = own === undefined ? undefined : page.choices[own];
    byId("answer").innerHTML = answer ? (chosen ? chosen.answerHtml : answer.textHtml) : "";
    byId("answer").hidden = byId("answer").innerHTML === "";
    byId("back").toggleAttribute("disabled", this.index === 0 && !answer);
    byId("forward").textContent = this.forwardText();
    byId("forward").hidden = byId("forward").textContent === "";
    this.stage.load(answer ? answer.recording : page.recording);
  }

  forwardText() {
    if (this.waitsForAnswer) {
      return "Reveal";
    }
    if (this.index + 1 < this.pages.length) {
      return "Next";
    }
    if (webPage.next) {
      return "Next lesson";
    }
    return webPage.contents ? "Finish" : "";
  }

  /**
   * @param {Choice} choice
   * @param {number} place
   * @param {number | undefined} own
   */
  makeChoice(choice, place, own) {
    if (own === undefined) {
      const button = make("button", choice.text);
      button.onclick = () => this.answer(place);
      return button;
    }
    const isCorrect = place === this.page.correct;
    const text = this.page.asksNumber && !isCorrect ? this.typed.get(this.index) : choice.text;
    const line = make("p", (isCorrect ? "✓ " : "✗ ") + text + (place === own ? " (your answer)" : ""));
    line.classList.toggle("wrong", !isCorrect);
    line.classList.toggle("own", place === own);
    return line;
  }
}

/**
 * @param {Stage} stage
 * @param {Lesson | undefined} lesson
 * @param {KeyboardEvent} event
 * @returns {(() => void) | undefined} What the key does.
 */
function actionOf(stage, lesson, event) {
  const onControl = event.target instanceof Element && event.target.matches("button, summary, [type=checkbox]");
  /** @type {Record<string, () => void>} */
  const actions = {};
  const isTyping = event.target === numberField;
  if (stage.recording.frames.length > 1 && !isTyping) {
    actions.ArrowLeft = () => stage.seek(stage.index - 1);
    actions.ArrowRight = () => stage.seek(stage.index + 1);
    actions.Home = () => stage.seek(0);
    actions.End = () => stage.seek(Infinity);
  }
  if (stage.recording.isRun && !onControl && !isTyping) {
    actions[" "] = () => stage.togglePlaying();
  }
  if (lesson) {
    actions.PageDown = () => lesson.forward();
    actions.PageUp = () => lesson.back();
  }
  if (lesson && !lesson.page.asksNumber) {
    lesson.page.choices.forEach((_, place) => (actions[String(place + 1)] = () => lesson.answer(place)));
  }
  return event.altKey || event.ctrlKey || event.metaKey ? undefined : actions[event.key];
}

function start() {
  const pages = webPage.pages || [];
  const stage = new Stage(webPage.run || pages[0].recording);
  const lesson = webPage.run ? undefined : new Lesson(pages, stage);
  byId("still").remove();
  byId("main").hidden = false;
  byId("main").classList.toggle("lesson", Boolean(lesson));
  byId("reading").hidden = byId("asking").hidden = !lesson;
  byId("contents").hidden = !webPage.contents;
  byId("contents").setAttribute("href", webPage.contents || "");
  document.addEventListener("keydown", (event) => {
    const action = actionOf(stage, lesson, event);
    if (action) {
      event.preventDefault();
      action();
    }
  });
}

start();
