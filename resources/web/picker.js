// Lets the reader pick a node in each cluster, and joins the picks in the cheapest way.
/* global byId, make */
/* exported Picker */
"use strict";

/**
 * @typedef {{name: string, cluster: string, prize: number, isAllowed: boolean, isPicked: boolean,
 *     x: number, y: number, costs: (number | null)[]}} PickableNode A missing edge costs null.
 */

class Picker {
  /**
   * @param {PickableNode[]} nodes
   * @param {SVGSVGElement} canvas
   * @param {Memory} [memory]
   */
  constructor(nodes, canvas, memory) {
    this.nodes = nodes;
    this.memory = memory;
    this.layer = canvas.appendChild(document.createElementNS(canvas.namespaceURI, "g"));
    this.layer.id = "yours";
    /** @type {Map<string, HTMLSelectElement>} By cluster. They hold the picks, and serve the keyboard. */
    this.lists = new Map();
    nodes.forEach((node, number) => {
      const list = this.lists.get(node.cluster) ?? this.addList(node.cluster);
      if (node.isAllowed) {
        list.add(new Option(node.name, String(number), false, memory?.text ? memory.text.split(" ").includes(String(number)) : node.isPicked));
      }
    });
    this.show();
  }

  /** @param {string} cluster */
  addList(cluster) {
    const list = byId("picks").appendChild(make("label", cluster + " ")).appendChild(document.createElement("select"));
    list.add(new Option("–", ""));
    list.onchange = () => this.show();
    this.lists.set(cluster, list);
    return list;
  }

  /** @param {DOMPoint} point */
  pickNear(point) {
    const away = (/** @type {PickableNode} */ node) => Math.hypot(node.x - point.x, node.y - point.y);
    const nearest = this.nodes.reduce((best, node) => (away(node) < away(best) ? node : best));
    const list = this.lists.get(nearest.cluster);
    if (list && nearest.isAllowed && away(nearest) < 24) {
      list.value = String(this.nodes.indexOf(nearest));
      this.show();
    }
  }

  /**
   * A minimum spanning tree, by Prim's method.
   * @param {number[]} picks
   */
  edgesJoining(picks) {
    const inside = picks.slice(0, 1);
    const edges = [];
    while (inside.length < picks.length) {
      const edge = inside
        .flatMap((from) => picks.filter((to) => !inside.includes(to)).map((to) => ({ from, to, cost: this.nodes[from].costs[to] ?? Infinity })))
        .reduce((best, other) => (other.cost < best.cost ? other : best));
      inside.push(edge.to);
      edges.push(edge);
    }
    return edges;
  }

  show() {
    const picks = [...this.lists.values()].filter((list) => list.value !== "").map((list) => Number(list.value));
    this.memory?.keep(picks.join(" "));
    const edges = this.edgesJoining(picks);
    const text = (/** @type {number} */ value) => value.toLocaleString("en", { maximumFractionDigits: 2 });
    let lines = "";
    let tags = "";
    for (const { from, to, cost } of edges.filter((edge) => edge.cost < Infinity)) {
      const [a, b] = [this.nodes[from], this.nodes[to]];
      lines += `<path d="M${a.x} ${a.y}L${b.x} ${b.y}"/>`;
      tags += `<text x="${(a.x + b.x) / 2}" y="${(a.y + b.y) / 2}">${text(cost)}</text>`;
    }
    this.layer.innerHTML = lines + picks.map((pick) => `<circle cx="${this.nodes[pick].x}" cy="${this.nodes[pick].y}" r="6"/>`).join("") + tags;
    const total = edges.reduce((sum, edge) => sum + edge.cost, 0) - picks.reduce((sum, pick) => sum + this.nodes[pick].prize, 0);
    const left = this.lists.size - picks.length;
    const whole = total < Infinity ? `Your tree: ${text(total)}` : "These nodes cannot be joined: edges are missing between them.";
    byId("picked").textContent = left > 0 ? `${left} ${left === 1 ? "cluster" : "clusters"} to go.` : whole;
  }
}
