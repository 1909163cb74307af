// A student's work, which the browser keeps between visits, and two helpers for every script.
/* exported Kept, byId, make */
"use strict";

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

/** Texts by name. Each is stored by itself, so that two tabs do not undo each other's answers. */
class Kept {
  /**
   * @param {string} key It differs between lessons and between sheets.
   * @param {() => void} showAfresh For when the student starts again.
   */
  constructor(key, showAfresh) {
    this.prefix = `gmst:${key}:`;
    /** @type {Map<string, string>} */
    this.texts = new Map();
    this.withStorage((storage) => {
      const own = Object.entries(storage).filter(([name]) => name.startsWith(this.prefix));
      this.texts = new Map(own.map(([name, text]) => [name.slice(this.prefix.length), text]));
    });
    byId("again").hidden = false;
    byId("again").onclick = () => {
      if (window.confirm("Start again? All your answers here are then erased.")) {
        this.withStorage((storage) => Object.keys(storage).filter((name) => name.startsWith(this.prefix)).forEach((name) => storage.removeItem(name)));
        this.texts.clear();
        showAfresh();
      }
    };
  }

  /** @param {string} name */
  get(name) {
    return this.texts.get(name) ?? "";
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  set(name, text) {
    this.texts.set(name, text);
    this.withStorage((storage) => storage.setItem(this.prefix + name, text));
  }

  /**
   * A browser may refuse, for instance in a frame of a course site.
   * @param {(storage: Storage) => void} use
   */
  withStorage(use) {
    try {
      use(window.localStorage);
    } catch {
      byId("unkept").hidden = false;
    }
  }
}
