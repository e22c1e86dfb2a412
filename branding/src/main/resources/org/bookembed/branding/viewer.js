// The controls of the picture. Users' text only ever goes into textContent.
(() => {
  "use strict";
  const byId = (id) => document.getElementById(id);
  const book = JSON.parse(byId("book").textContent);
  const svg = byId("picture");
  const boxes = [...document.querySelectorAll("#pages input")];
  const rules = document.head.appendChild(document.createElement("style"));
  const count = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

  // Pages. As in every picture, the first few keep their colours if there are too many.
  function showPages() {
    const on = boxes.filter((box) => box.checked && box.value !== "0");
    const colored = new Set(on.length <= book.palette ? on : on.slice(0, book.leading));
    rules.textContent = boxes.map((box) => {
      const marks = `[data-page="${box.value}"]`;
      const color = book.colors[box.value];
      box.nextSibling.style.background = color && colored.has(box) ? color : "";
      const hide = box.checked ? "" : `${marks} { display: none; }`;
      const lit = colored.has(box) ? "" : ".lit";
      const strong = on.length < boxes.length - 1 && !lit ? "stroke-opacity: 0.9; stroke-width: 1.5px;" : "";
      return hide + (color ? `${marks}${lit}[fill="none"] { stroke: ${color}; ${strong} }` : "");
    }).join("\n");
    light(pinned);
  }

  function choose(test) {
    boxes.forEach((box, i) => { box.checked = test(i); });
    showPages();
  }

  function turn(way) {
    const on = boxes.filter((box) => box.checked);
    const next = on.length === 1 ? boxes.indexOf(on[0]) + way : way > 0 ? 0 : boxes.length - 1;
    choose((i) => i === next || next < 0 || next >= boxes.length);
  }

  // Lighting up.
  const marksOf = (kind) => {
    const marks = [];
    svg.querySelectorAll(`[data-${kind}]`).forEach((mark) => (marks[mark.dataset[kind]] ??= []).push(mark));
    return marks;
  };
  const nodeMarks = marksOf("node");
  const edgeMarks = marksOf("edge");
  const where = (test) => book.edges.flatMap((edge, e) => (test(edge) ? [e] : []));
  let pinned = {};

  function interleave(one, other) {
    const [a, b, c, d] = [one[0], one[1], other[0], other[1]].map((node) => book.positions[node]);
    return book.noun === "page" && Math.sign((c - a) * (c - b)) * Math.sign((d - a) * (d - b)) < 0;
  }

  function light({ node, edge }) {
    svg.querySelectorAll(".lit").forEach((mark) => mark.classList.remove("lit"));
    let edges = [];
    let text = boxes.filter((box) => box.checked).length > 1 ? book.note : "";
    if (node !== undefined) {
      edges = where(([source, target]) => source === node || target === node);
      const pages = new Set(edges.map((e) => book.edges[e][2]).filter((page) => page > 0));
      text = `${book.names[node]}: ${count(edges.length, "edge")} on ${count(pages.size, book.noun)}.`;
    } else if (edge !== undefined) {
      const [source, target, page] = book.edges[edge];
      edges = where((other) => other[2] > 0 && (page <= 0 || other[2] === page) && interleave(book.edges[edge], other));
      text = `${book.names[source]} – ${book.names[target]}` + (page > 0
        ? `: ${book.noun} ${page}.`
        : ` is deleted${book.noun === "page" ? `; it would cross ${count(edges.length, "edge")}` : ""}.`);
      edges.push(edge);
    }
    const nodes = [node, ...edges.flatMap((e) => book.edges[e].slice(0, 2))];
    [...edges.flatMap((e) => edgeMarks[e] ?? []), ...nodes.flatMap((v) => nodeMarks[v] ?? [])]
      .forEach((mark) => mark.classList.add("lit"));
    svg.classList.toggle("dim", node !== undefined || edge !== undefined);
    byId("status").textContent = text;
  }

  function pin(subject) {
    pinned = subject;
    light(pinned);
  }

  function subjectOf({ dataset }) {
    return dataset.node ? { node: +dataset.node } : dataset.edge ? { edge: +dataset.edge } : undefined;
  }

  const inOrder = book.names.map((_, node) => node).sort((u, v) => book.positions[u] - book.positions[v]);
  const step = (way) => pin({ node: inOrder.at((inOrder.indexOf(pinned.node) + way) % inOrder.length) });

  function search() {
    const wanted = byId("search").value.trim().toLowerCase();
    const names = book.names.map((name) => name.toLowerCase());
    const node = [(name) => name === wanted || name.startsWith(`${wanted} (`), (name) => name.startsWith(wanted), (name) => name.includes(wanted)]
      .map((test) => names.findIndex(test)).find((index) => index >= 0);
    pin(wanted ? { node } : {});
    if (wanted && node === undefined) {
      byId("status").textContent = "No node has this name.";
    }
  }

  // Zoom and pan.
  const whole = svg.getAttribute("viewBox").split(" ").map(Number);
  const finePrint = svg.querySelector("#fine text")?.getAttribute("font-size") ?? 0;
  let view = whole;

  function look(next) {
    view = next;
    svg.setAttribute("viewBox", view.join(" "));
    svg.classList.toggle("close", finePrint * svg.getScreenCTM().a >= 7);
  }

  function zoom(factor, x = view[0] + view[2] / 2, y = view[1] + view[3] / 2) {
    const by = Math.min(1 / factor, (2 * whole[2]) / view[2]);
    look([x + (view[0] - x) * by, y + (view[1] - y) * by, view[2] * by, view[3] * by]);
  }

  const pan = (dx, dy) => look([view[0] + dx, view[1] + dy, view[2], view[3]]);
  const actions = {
    previous: () => turn(-1), next: () => turn(1), all: () => choose(() => true),
    in: () => zoom(1.5), out: () => zoom(1 / 1.5), fit: () => look(whole),
  };
  const keys = {
    ArrowLeft: actions.previous, ArrowRight: actions.next, a: actions.all, "+": actions.in, "=": actions.in,
    "-": actions.out, 0: actions.fit, n: () => step(1), p: () => step(-1), Escape: () => pin({}),
  };
  const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

  Object.entries(actions).forEach(([id, action]) => byId(id).addEventListener("click", action));
  byId("pages").addEventListener("change", showPages);
  byId("search").addEventListener("input", search);
  svg.addEventListener("keydown", (event) => {
    const arrow = event.shiftKey && arrows[event.key];
    const action = arrow ? () => pan(arrow[0] * view[2] / 8, arrow[1] * view[3] / 8) : keys[event.key] ?? keys[event.key.toLowerCase()];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  });
  svg.addEventListener("wheel", (event) => {
    // Until the picture has been clicked, the wheel scrolls on to the report.
    if (document.activeElement === svg || event.ctrlKey) {
      event.preventDefault();
      const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
      zoom(event.deltaY < 0 ? 1.25 : 0.8, point.x, point.y);
    }
  }, { passive: false });
  let last;
  svg.addEventListener("pointerdown", (event) => { last = event; });
  svg.addEventListener("pointermove", (event) => {
    if (event.buttons && last) {
      const scale = svg.getScreenCTM().a;
      pan((last.clientX - event.clientX) / scale, (last.clientY - event.clientY) / scale);
    }
    last = event;
  });
  svg.addEventListener("mouseover", (event) => light(subjectOf(event.target) ?? pinned));
  svg.addEventListener("mouseleave", () => light(pinned));
  svg.addEventListener("click", (event) => pin(subjectOf(event.target) ?? {}));
  showPages();
})();
