// Starts a run or a lesson, and gives it its keys.
/* global Lesson, Stage, byId, numberField */
"use strict";

/**
 * @param {Stage} stage
 * @param {Element} focus
 * @returns {Record<string, () => void>} What each key does.
 */
function stageKeys(stage, focus) {
  if (stage.recording.frames.length < 2 || focus === numberField) {
    return {};
  }
  const plays = stage.recording.isRun && !focus.matches("button, summary, [type=checkbox]");
  return {
    ArrowLeft: () => stage.seek(stage.index - 1),
    ArrowRight: () => stage.seek(stage.index + 1),
    Home: () => stage.seek(0),
    End: () => stage.seek(Infinity),
    ...(plays ? { " ": () => stage.togglePlaying() } : {}),
  };
}

/**
 * A page turns only once it has been scrolled to its end, and digits answer only within the question.
 * @param {Lesson} lesson
 * @param {Element} focus
 */
function lessonKeys(lesson, focus) {
  /** @type {Record<string, () => void>} */
  const keys = {};
  if (byId("forward").getBoundingClientRect().top < window.innerHeight) {
    keys.PageDown = () => lesson.forward();
  }
  if (byId("heading").getBoundingClientRect().bottom > 0) {
    keys.PageUp = () => lesson.back();
  }
  if (lesson.waitsForAnswer && byId("asking").contains(focus)) {
    lesson.page.blank?.options.forEach((_, place) => (keys[String(place + 1)] = () => lesson.answer(String(place))));
  }
  return keys;
}

function start() {
  /** @type {LessonData & {shapes: string[], run?: Recording}} */
  const data = JSON.parse(byId("recording").textContent || "");
  const stage = new Stage(data.shapes, data.run || data.pages[0].recording);
  const lesson = data.run ? undefined : new Lesson(data, stage);
  byId("still").remove();
  byId("main").hidden = false;
  byId("main").classList.toggle("lesson", Boolean(lesson));
  byId("reading").hidden = byId("asking").hidden = !lesson;
  document.addEventListener("keydown", (event) => {
    const focus = /** @type {Element} */ (event.target);
    const action = { ...stageKeys(stage, focus), ...(lesson && lessonKeys(lesson, focus)) }[event.key];
    if (action && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  });
}

start();
