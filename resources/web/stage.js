// Shows a recording that GMST Explorer made. Each picture is a list of ready-made SVG elements.
/* global Picker, byId, make */
/* exported Stage */
"use strict";

/**
 * @typedef {{runs: number[], description: string}} Picture Runs of shapes: a first, a count, and so on.
 * @typedef {{title: string, pictures: Picture[], figures: string, sentence: string, caption: string,
 *     stepHtml: string}} Frame Its pictures are the canvas, the legend and the charts.
 * @typedef {{picture: number, x: number, y: number, frame: number}} Spot
 * @typedef {{group: number, title: string, shown: boolean}} Layer
 * @typedef {{frames: Frame[], start: number, isRun: boolean, sliderName: string, spots: Spot[],
 *     picking: {canvas: Picture, nodes: PickableNode[]} | null, note: string, layers: Layer[],
 *     sizes: {width: number, height: number}[]}} Recording
 * @typedef {{text: string, keep: (text: string) => void}} Memory Of what the reader has done to the pictures.
 */

const slider = /** @type {HTMLInputElement} */ (byId("slider"));

/**
 * @param {SVGSVGElement} svg
 * @param {{clientX: number, clientY: number}} event
 */
function pointIn(svg, event) {
  return new DOMPoint(event.clientX, event.clientY).matrixTransform(/** @type {DOMMatrix} */ (svg.getScreenCTM()).inverse());
}

/** Shows the frames of one recording at a time. */
class Stage {
  /**
   * @param {string[]} shapes
   * @param {Recording} recording
   */
  constructor(shapes, recording) {
    this.shapes = shapes;
    this.hiding = document.head.appendChild(make("style", ""));
    this.recording = recording;
    this.index = 0;
    this.timer = 0;
    /** @type {Memory | undefined} */
    this.memory = undefined;
    /** @type {SVGSVGElement[]} */
    this.pictures = [];
    byId("previous").onclick = () => this.seek(this.index - 1);
    byId("next").onclick = () => this.seek(this.index + 1);
    byId("play").onclick = () => this.togglePlaying();
    slider.oninput = () => this.seek(slider.valueAsNumber);
    this.load(recording);
  }

  /**
   * @param {Recording} recording
   * @param {Memory} [memory]
   */
  load(recording, memory) {
    this.recording = recording;
    this.memory = undefined;
    this.pictures = recording.sizes.map((size, picture) => this.makePicture(size, picture));
    byId("stage").hidden = recording.sizes.length === 0;
    this.fillColumn("canvas", 0, 2);
    this.fillColumn("charts", 2, recording.sizes.length);
    byId("transport").hidden = recording.frames.length < 2;
    byId("words").classList.toggle("steady", recording.frames.length > 1 && recording.frames.some((frame) => frame.sentence || frame.caption));
    byId("play").hidden = !recording.isRun;
    slider.max = String(recording.frames.length - 1);
    slider.setAttribute("aria-label", recording.sliderName);
    byId("note").textContent = recording.note;
    byId("layering").hidden = recording.layers.length === 0;
    byId("layers").replaceChildren(...recording.layers.map((layer) => this.makeSwitch(layer)));
    this.hideLayers();
    this.seek(Number(memory?.text || recording.start) || 0);
    this.memory = memory;
    byId("picks").replaceChildren();
    byId("picking").hidden = !recording.picking;
    if (recording.picking) {
      const canvas = this.pictures[0];
      this.paint(canvas, recording.picking.canvas);
      const picker = new Picker(recording.picking.nodes, canvas, memory);
      canvas.classList.add("live");
      canvas.onclick = (event) => picker.pickNear(pointIn(canvas, event));
    }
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
      this.makeLive(svg, spots);
    }
    return svg;
  }

  /**
   * A mouse drags from anywhere. A finger drags from the present spot or sideways, and otherwise scrolls.
   * @param {SVGSVGElement} svg
   * @param {Spot[]} spots
   */
  makeLive(svg, spots) {
    const grips = (/** @type {{clientX: number, clientY: number}} */ event) => {
      const point = pointIn(svg, event);
      return spots.some((spot) => spot.frame === this.index && Math.hypot(spot.x - point.x, spot.y - point.y) < 32);
    };
    /** @type {PointerEvent | undefined} */
    let press;
    let drags = false;
    svg.classList.add("live");
    svg.addEventListener("touchstart", (event) => grips(event.touches[0]) && event.preventDefault(), { passive: false });
    svg.onpointerdown = (event) => {
      svg.setPointerCapture(event.pointerId);
      press = event;
      drags = event.pointerType === "mouse" || grips(event);
    };
    svg.onpointermove = (event) => {
      if (press && svg.hasPointerCapture(event.pointerId)) {
        drags = drags || Math.abs(event.clientX - press.clientX) > 8 + Math.abs(event.clientY - press.clientY);
        if (drags) {
          this.seekNearest(spots, pointIn(svg, event));
        }
      }
    };
    svg.onclick = (event) => this.seekNearest(spots, pointIn(svg, event));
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
    this.hiding.textContent = hidden.map((layer) => `.g${layer.group}{display:none}`).join("");
  }

  /**
   * @param {Spot[]} spots
   * @param {DOMPoint} point
   */
  seekNearest(spots, point) {
    // Along a curve only the way across counts.
    const weight = this.recording.isRun ? 1 : 0;
    const away = (/** @type {Spot} */ spot) => Math.hypot(spot.x - point.x, weight * (spot.y - point.y));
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
    frame.pictures.forEach((picture, place) => this.paint(this.pictures[place], picture));
    slider.value = String(this.index);
    this.memory?.keep(slider.value);
    slider.setAttribute("aria-valuetext", frame.title);
    byId("frame").textContent = frame.title;
    byId("figures").textContent = frame.figures;
    byId("sentence").textContent = frame.sentence;
    byId("caption").textContent = frame.caption;
    byId("step").innerHTML = frame.stepHtml;
  }

  /**
   * @param {SVGSVGElement} svg
   * @param {Picture} picture
   */
  paint(svg, { runs, description }) {
    let shapes = "";
    for (let run = 0; run < runs.length; run += 2) {
      shapes += this.shapes.slice(runs[run], runs[run] + runs[run + 1]).join("");
    }
    svg.innerHTML = shapes;
    svg.setAttribute("aria-label", description);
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
