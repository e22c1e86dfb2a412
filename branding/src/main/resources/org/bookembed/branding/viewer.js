// The web page's picture. One state (pages, selection, view) is kept in the address, and render() shows it.
(() => {
  "use strict";
  const $ = (id) => document.getElementById(id);
  const book = JSON.parse($("book").textContent);
  const [svg, frame, search] = ["picture", "frame", "search"].map($);
  const boxes = [...document.querySelectorAll("#pages input")];
  const pages = boxes.map((box) => +box.value);
  const opening = boxes.filter((box) => box.defaultChecked).map((box) => +box.value);
  const whole = (({ x, y, width, height }) => ({ x, y, width, height }))(svg.viewBox.baseVal);
  const REST_MS = 120, NAME_PX = 13, LEGIBLE_PX = 9, REACH_PX = 12, MOST_LISTED = 300, ZOOM = 1.6;

  const make = (name, attributes, parent) => {
    const element = document.createElementNS(svg.namespaceURI, name);
    for (const key in attributes) element.setAttribute(key, attributes[key]);
    return parent.appendChild(element);
  };
  const rules = make("style", {}, svg), overlay = make("g", { id: "overlay" }, svg);
  const lines = [...svg.querySelectorAll("[stroke-width]")].map((line) => [line, +line.getAttribute("stroke-width")]);
  const arrows = [...svg.querySelectorAll(".arrow")].map((head) => [head, head.getAttribute("d").split(" ").slice(1, 3).map(Number)]);
  const marksOf = book.edges.map(() => []), incident = book.nodes.map(() => []);
  svg.querySelectorAll("[data-edge]").forEach((mark) => marksOf[mark.dataset.edge].push(mark));
  book.edges.forEach(({ s, t }, e) => new Set([s, t]).forEach((v) => incident[v].push(e)));
  const numbers = book.nodes.map((node, v) => v);
  const inOrder = [...numbers].sort((u, v) => book.nodes[u].order - book.nodes[v].order);
  const byRank = [...numbers].sort((u, v) => incident[v].length - incident[u].length);
  const count = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
  const PLAIN = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i", ς: "σ" };
  const fold = (text) => text.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "").replace(/[ßæœøłđðþıς]/g, (c) => PLAIN[c]);
  const folded = book.nodes.map((node) => [fold(node.name), fold(node.group)]);
  const ownMarks = book.nodes.map(() => []);
  svg.querySelectorAll("[data-node]").forEach((mark) => ownMarks[mark.dataset.node].push(mark));
  const groups = [...new Set([...svg.querySelectorAll("[data-group]")].map((mark) => +mark.dataset.group))];

  // The selection is "n3" for a node, "e3" for an edge, "g3" for the group of node 3, "r3" for a ribbon between groups, or empty.
  // No view is all of it.
  let state, pointed = "", matches = [], drawn, sheet = whole, shifts = new Map(), resting, widthZoom = 1;

  function readAddress() {
    const given = new URLSearchParams(location.hash.slice(1));
    const [x, y, zoom] = (given.get("view") || "").split(",").map(Number);
    const [, kind, index] = /^([negr])(\d+)$/.exec(given.get("select")) || [];
    state = {
      pages: given.has("pages") ? pages.filter((page) => given.get("pages").split(",").includes(`${page}`)) : opening,
      selection: kind && +index < (kind === "e" ? book.edges : kind === "r" ? book.between : book.nodes).length ? kind + +index : "",
      view: Number.isFinite(x + y + zoom) && zoom > 1 ? { x, y, zoom: Math.min(zoom, 1e5) } : null,
    };
    render();
  }

  function writeAddress(step) {
    const parts = [
      `${state.pages}` === `${opening}` ? "" : `pages=${state.pages}`,
      state.selection && `select=${state.selection}`,
      state.view && `view=${[state.view.x, state.view.y, state.view.zoom].map((n) => +n.toPrecision(7))}`,
    ];
    const hash = parts.filter(Boolean).join("&");
    if (hash !== location.hash.slice(1)) history[step ? "pushState" : "replaceState"](null, "", `#${hash}`);
  }

  function change(next, step = true) {
    Object.assign(state, next);
    pointed = "";
    $("tip").hidden = true;
    writeAddress(step);
    render();
  }

  const view = () => state.view || { x: sheet.x + sheet.width / 2, y: sheet.y + sheet.height / 2, zoom: 1 };
  const scale = () => Math.min(frame.clientWidth / sheet.width, frame.clientHeight / sheet.height) * view().zoom;
  const isOn = (page) => !pages.includes(page) || state.pages.includes(page);
  const nodesOf = (subject) => {
    const i = +subject.slice(1);
    return subject[0] === "n" ? [i] : subject[0] === "g" ? numbers.filter((v) => book.nodes[v].group === book.nodes[i].group) : [];
  };
  const placeOf = (v, page = state.pages[0]) => {
    const [dx, dy] = shifts.get(page) || [0, 0];
    return [book.nodes[v].at[0] + dx, book.nodes[v].at[1] + dy, dx, dy];
  };

  function toPicture(clientX, clientY) {
    const box = frame.getBoundingClientRect();
    return [view().x + (clientX - box.x - box.width / 2) / scale(), view().y + (clientY - box.y - box.height / 2) / scale()];
  }

  // During a gesture the finished picture is only moved, which costs the same for any graph.
  function look(x, y, zoom) {
    const within = (value, from, length) => Math.max(from, Math.min(from + length, value));
    state.view = zoom <= 1 ? null : { x: within(x, sheet.x, sheet.width), y: within(y, sheet.y, sheet.height), zoom };
    svg.style.transform = `translate(${(drawn.x - view().x) * scale()}px,${(drawn.y - view().y) * scale()}px) scale(${view().zoom / drawn.zoom})`;
    clearTimeout(resting);
    resting = setTimeout(() => change({}, false), REST_MS);
  }

  function zoomBy(factor, [x, y]) {
    const now = view(), zoom = Math.min(now.zoom * factor, Math.max(8, book.nodes.length / 4)), by = now.zoom / zoom;
    look(x + (now.x - x) * by, y + (now.y - y) * by, zoom);
  }

  function zoomOnSelection(factor) {
    const [v] = nodesOf(state.selection);
    zoomBy(factor, v === undefined ? [view().x, view().y] : placeOf(v));
    change({}, false);
  }

  function reveal(v, step = true) {
    const [x, y] = placeOf(v), zoom = Math.max(view().zoom, Math.min(200, (0.6 * NAME_PX * view().zoom) / scale() / book.step));
    change({ selection: `n${v}`, view: zoom > 1.2 || state.view ? { x, y, zoom } : null }, step);
  }

  function arrangePanels() {
    const on = state.pages.filter((page) => book.panels[page]), [first] = Object.values(book.panels).sort((a, b) => a[1] - b[1] || a[0] - b[0]);
    const all = on.length === Object.keys(book.panels).length, columns = Math.ceil(Math.sqrt(on.length));
    shifts = new Map();
    on.forEach((page, i) => {
      const [x, y, width, height] = book.panels[page];
      const shift = all ? [x - first[0], y - first[1]] : [(i % columns) * width, Math.floor(i / columns) * height];
      shifts.set(page, shift);
      svg.querySelector(`g[data-page="${page}"]`)?.setAttribute("transform", `translate(${first[0] + shift[0] - x} ${first[1] + shift[1] - y})`);
    });
    sheet = all || !on.length ? whole : { x: first[0], y: first[1], width: columns * first[2], height: Math.ceil(on.length / columns) * first[3] };
  }

  function render() {
    clearTimeout(resting);
    arrangePanels();
    drawn = view();
    const [width, height] = [sheet.width / drawn.zoom, sheet.height / drawn.zoom];
    svg.style.transform = "";
    svg.setAttribute("viewBox", `${drawn.x - width / 2} ${drawn.y - height / 2} ${width} ${height}`);
    frame.classList.toggle("zoomed", !!state.view);
    if (drawn.zoom !== widthZoom) {
      widthZoom = drawn.zoom;
      const thinner = widthZoom ** -0.75;
      lines.forEach(([line, own]) => line.classList.contains("base") || line.setAttribute("stroke-width", own * thinner));
      arrows.forEach(([head, [x, y]]) => head.setAttribute("transform", `matrix(${thinner} 0 0 ${thinner} ${x * (1 - thinner)} ${y * (1 - thinner)})`));
    }
    const on = state.pages.filter((page) => page > 0), css = [];
    boxes.forEach((box) => {
      const page = +box.value, color = on.length <= book.palette && book.receded[page];
      box.checked = isOn(page);
      box.parentNode.classList.toggle("off", !box.checked);
      box.parentNode.querySelector("line")?.style.setProperty("stroke", color || "");
      if (!box.checked) css.push(`[data-page="${page}"]{display:none}`);
      else if (color) css.push(`.edge[data-page="${page}"]{stroke:${color};stroke-opacity:.9}`);
    });
    if (namesFollowZoom()) css.push(".label[data-node],.leader[data-node]{display:none}");
    if (sheet !== whole) css.push("#legend,#titles{display:none}");
    if (rules.textContent !== css.join("")) rules.textContent = css.join("");
    const titles = state.pages.map((page) => book.titles[page]);
    $("current").textContent = pages.length < 2 ? "" : titles.length === pages.length ? `All ${book.noun}s` : titles.length > 3 ? `${titles.length} of ${count(pages.length, book.noun)}` : titles.join(", ") || `No ${book.noun}`;
    light();
    list();
  }

  const namesFollowZoom = () => book.crowded && drawn.zoom >= 1.5;

  /** Returns the edges that a subject lights up, and a sentence about it. */
  function focus(subject) {
    const i = +subject.slice(1);
    if (subject[0] === "r") return { edges: [], ribbons: [i], text: book.between[i][2] };
    if (subject[0] === "e") {
      const edge = book.edges[i], order = (e) => [e.s, e.t].map((v) => book.nodes[v].order), [a, b] = order(edge);
      const crosses = (other) => other.page > 0 && order(other).map((c) => Math.sign((c - a) * (c - b))).reduce((p, q) => p * q) < 0;
      const others = book.edges.flatMap((other, e) => (book.interleaves && (edge.page <= 0 || other.page === edge.page) && crosses(other) ? [e] : []));
      const where = edge.page > 0 ? `: ${book.layered ? "" : `${book.titles[edge.page]}, `}${edge.crossings ? count(edge.crossings, book.conflict) : `no ${book.conflict}s`}.`
        : ` is deleted${book.interleaves ? `; it would cross ${count(others.length, "edge")}` : ""}.`;
      return { edges: [i, ...others], text: [edge.name + where, ...edge.values].join(" ") };
    }
    const nodes = nodesOf(subject), node = book.nodes[i];
    // In a story, a node stands for its character's whole line.
    const line = book.character.length ? numbers.filter((v) => book.character[v] === book.character[i]) : nodes;
    const edges = [...new Set(line.flatMap((v) => incident[v]))];
    const deleted = edges.filter((e) => book.edges[e].page === 0).length, off = edges.filter((e) => book.edges[e].page > 0 && !isOn(book.edges[e].page)).length;
    const parts = [off && `${off} on ${book.noun}s that are switched off`, deleted && `${deleted} deleted`].filter(Boolean);
    const all = count(edges.length, "edge") + (parts.length ? `, of which ${parts.join(" and ")}` : "");
    if (subject[0] === "n") {
      const said = book.character.length ? count(line.length, "scene") : [book.layered && node.flow ? "" : all, node.flow].filter(Boolean).join("; ");
      return { edges, text: [`${node.title}: ${said}.`, ...node.values].join(" ") };
    }
    const ribbons = book.between.flatMap(([u, v], r) => ([u, v].some((end) => book.nodes[end].group === node.group) ? [r] : []));
    return { edges: book.ribbons ? [] : edges, ribbons, text: `${node.group} (${count(nodes.length, "node")}): ${all}.` };
  }

  function light() {
    const subject = pointed || state.selection, pixel = 1 / scale(), own = book.ribbons && subject[0] === "g" ? [] : nodesOf(subject);
    const { edges, ribbons = [], text } = subject ? focus(subject) : { edges: [] }, shown = edges.filter((e) => isOn(book.edges[e].page));
    overlay.replaceChildren();
    if (subject) make("rect", { x: whole.x - whole.width, y: whole.y - whole.height, width: 3 * whole.width, height: 3 * whole.height, fill: "#fff", opacity: book.highlights ? 0.94 : 0.8 }, overlay);
    const again = (mark) => {
      const copy = overlay.appendChild(mark.cloneNode(true));
      ["data-node", "data-id", "data-group", "data-ribbon"].forEach((name) => copy.removeAttribute(name));
      return copy;
    };
    ribbons.forEach((r) => again(svg.querySelector(`[data-ribbon="${r}"]`)).setAttribute("fill-opacity", 0.8));
    new Set(ribbons.flatMap((r) => book.between[r].slice(0, 2))).forEach((v) => svg.querySelectorAll(`[data-group="${v}"]`).forEach(again));
    for (const e of shown) {
      for (const mark of marksOf[e]) {
        const copy = overlay.appendChild(mark.cloneNode(true)), moved = mark.parentNode.getAttribute("transform") || "";
        ["data-edge", "stroke-opacity", "fill-opacity"].forEach((name) => copy.removeAttribute(name));
        copy.setAttribute("transform", `${moved} ${mark.getAttribute("transform") || ""}`);
        if (mark.classList.contains("ribbon")) {
          copy.setAttribute("fill-opacity", 0.75);
          copy.setAttribute("fill", book.edges[e].color || mark.getAttribute("fill"));
        } else if (mark.classList.contains("edge")) {
          copy.setAttribute("class", "lit");
          copy.setAttribute("stroke", book.receded[book.edges[e].page] || book.edges[e].color || mark.getAttribute("stroke"));
          copy.setAttribute("stroke-width", Math.max(+mark.getAttribute("stroke-width"), 1.8 * pixel));
        }
      }
      if (!marksOf[e].length && book.ribbons) {
        const [[x, y], [u, v]] = [book.edges[e].s, book.edges[e].t].map((end) => placeOf(end));
        const bend = book.round ? `${(x + u) / 6} ${(y + v) / 6}` : `${(x + u) / 2 + Math.abs(y - v) / 2} ${(y + v) / 2 - Math.abs(x - u) / 2}`;
        make("path", { class: "lit", d: `M ${x} ${y} Q ${bend} ${u} ${v}`, fill: "none", stroke: "#222", "stroke-width": 1.2 * pixel }, overlay);
      }
    }
    const ends = new Map(own.map((v) => [`${v} ${shifts.size && state.pages[0]}`, [v, state.pages[0]]]));
    shown.map((e) => book.edges[e]).forEach(({ s, t, page }) => [s, t].forEach((v) => ends.set(`${v} ${shifts.size && page}`, [v, page])));
    // Boxes and bars are lit as they are, and so are names that are large enough.
    const legible = (mark) => +mark.getAttribute("font-size") >= LEGIBLE_PX * pixel;
    const asDrawn = (v) => !shifts.size && !namesFollowZoom() && ownMarks[v].some(legible);
    for (const [v, page] of ends.values()) {
      ownMarks[v].filter((mark) => (mark.tagName === "text" ? asDrawn(v) : book.layered)).forEach((mark) => {
        const copy = again(mark);
        if (book.highlights && mark.tagName === "text") copy.setAttribute("fill", "#222");
      });
      if (book.layered) continue;
      const [cx, cy] = placeOf(v, page);
      make("circle", { class: "lit-node", cx, cy, r: (own.length === 1 && v === own[0] ? 5 : 2.5) * pixel, fill: "#222" }, overlay);
    }
    const unnamed = book.character.length ? own.map((v) => [v, 0]) : [...ends.values()];
    name([...unnamed.filter(([v]) => !asDrawn(v)), ...(namesFollowZoom() && !subject ? byRank.map((v) => [v, state.pages[0]]) : [])], pixel);
    const on = state.pages.filter((page) => page > 0), sides = new Set(on.map((page) => book.far.includes(page)));
    const overlaid = !shifts.size && on.length > sides.size ? `${count(on.length, book.noun)} are overlaid; ${book.conflict}s between different ${book.noun}s do not count. ` : "";
    $("status").textContent = text || overlaid + book.note;
    return text;
  }

  /** Writes, at a size for reading, the names of those nodes in view that have room; earlier ones come first. */
  function name(nodes, pixel) {
    const taken = [], size = NAME_PX * pixel, half = [frame.clientWidth, frame.clientHeight].map((side) => (side * pixel) / 2), centre = [drawn.x, drawn.y];
    for (const [v, page] of nodes) {
      const [, , dx, dy] = placeOf(v, page), [ax, ay, angle, align, ems] = book.nodes[v].label, at = [ax + dx, ay + dy];
      if (at.some((c, i) => Math.abs(c - centre[i]) > half[i])) continue;
      const way = [Math.cos, Math.sin].map((f) => f((angle * Math.PI) / 180)), length = ems * size, inset = (4 - 8 * align) * pixel;
      // A name is a row of discs along its line. One that the frame would cut moves in.
      const along = (t) => at.map((c, i) => c + way[i] * (inset + (t - align) * length));
      const shift = [0, 1].map((i) => {
        const ends = [along(0)[i], along(1)[i]].map((c) => c - centre[i]), room = half[i] - 0.6 * size;
        return Math.max(0, -room - Math.min(...ends)) - Math.max(0, Math.max(...ends) - room);
      });
      const steps = Math.ceil(2 * ems), discs = Array.from({ length: steps + 1 }, (any, k) => along(k / (steps || 1)).map((c, i) => c + shift[i]));
      if (taken.some(([u, w]) => discs.some(([x, y]) => Math.hypot(u - x, w - y) < size))) continue;
      taken.push(...discs);
      make("text", { class: "name", transform: `translate(${at[0] + shift[0]} ${at[1] + shift[1]}) rotate(${angle})`, x: inset, y: 0.33 * size, "font-size": size, "font-family": book.font,
        "text-anchor": ["start", "middle", "end"][2 * align], fill: "#222", stroke: "#fff", "stroke-width": 3 * pixel, "paint-order": "stroke" }, overlay).textContent = book.nodes[v].name;
    }
  }

  /** Lists the matches of the search, and the values and neighbours of the selected node. */
  function list() {
    const found = $("found"), key = `${state.selection} ${search.value}`;
    if (found.dataset.key === key) return;
    const hadFocus = found.contains(document.activeElement);
    const add = (tag, text) => Object.assign(found.appendChild(document.createElement(tag)), { textContent: text });
    const links = (title, entries) => {
      add("p", "").appendChild(add("b", title));
      entries.slice(0, MOST_LISTED).forEach(([text, subject]) => Object.assign(add("button", text), { type: "button", onclick: () => go(subject) }));
      if (entries.length > MOST_LISTED) add("p", `… and ${entries.length - MOST_LISTED} more`);
    };
    found.dataset.key = key;
    found.replaceChildren();
    const [kind, v] = [state.selection[0], +state.selection.slice(1)];
    if (kind === "n") {
      add("p", "").appendChild(add("b", book.nodes[v].title));
      book.nodes[v].values.forEach((value) => add("p", value));
      for (const [side, edges] of book.nodes[v].sides) {
        links(side, edges.map((e) => book.edges[e]).map(({ s, t, amount }) => [book.nodes[s + t - v].title + (amount ? `: ${amount}` : ""), `n${s + t - v}`]));
      }
    } else if (kind === "g" && book.ribbons) {
      links(book.nodes[v].group, focus(state.selection).ribbons.map((r) => [book.between[r][2], `r${r}`]));
    }
    const titled = (subject) => [book.nodes[+subject.slice(1)][subject[0] === "g" ? "group" : "title"], subject];
    if (search.value.trim()) links(matches.length === 1 ? "1 match" : `${matches.length || "No"} matches`, matches.map(titled));
    if (hadFocus) svg.focus({ preventScroll: true });
  }

  /** Returns the mark under the pointer or, as a dot is hard to hit, the nearest node. */
  function subjectAt(event) {
    const data = document.elementFromPoint(event.clientX, event.clientY)?.dataset || {}, [x, y] = toPicture(event.clientX, event.clientY);
    let nearest = "", least = (data.edge || data.group || data.ribbon ? REACH_PX / 3 : REACH_PX) / scale();
    for (const page of book.ribbons ? [] : shifts.size ? shifts.keys() : [0]) {
      for (const v of numbers) {
        const [u, w] = placeOf(v, page), distance = Math.hypot(u - x, w - y);
        if (distance < least) [nearest, least] = [`n${v}`, distance];
      }
    }
    return data.node ? `n${data.node}` : nearest || (data.edge ? `e${data.edge}` : data.group ? `g${data.group}` : data.ribbon ? `r${data.ribbon}` : "");
  }

  function point(subject, event) {
    const tip = $("tip");
    if (subject !== pointed) {
      pointed = subject;
      tip.textContent = light();
    }
    tip.hidden = !subject;
    if (subject) tip.style.cssText = `left:${Math.max(0, Math.min(event.clientX + 14, innerWidth - 320))}px;top:${Math.min(event.clientY + 18, innerHeight - 70)}px`;
  }

  const pointers = new Map();
  let travelled = 0, hovering;
  const middle = () => [0, 1].map((i) => [...pointers.values()].reduce((sum, at) => sum + at[i], 0) / pointers.size);
  const spread = () => (([a, b]) => (b ? Math.hypot(a[0] - b[0], a[1] - b[1]) : 1))([...pointers.values()]);
  frame.addEventListener("pointerdown", (event) => {
    if (event.button > 0) return;
    travelled = pointers.size ? Infinity : 0;
    pointers.set(event.pointerId, [event.clientX, event.clientY]);
    frame.setPointerCapture(event.pointerId);
  });
  frame.addEventListener("pointermove", (event) => {
    clearTimeout(hovering);
    if (!pointers.has(event.pointerId)) {
      hovering = setTimeout(() => point(subjectAt(event), event), 40);
      return;
    }
    const [from, apart] = [middle(), spread()];
    pointers.set(event.pointerId, [event.clientX, event.clientY]);
    const to = middle();
    travelled += Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (pointers.size > 1) zoomBy(spread() / apart, toPicture(...from));
    if (state.view && travelled > 4) look(view().x - (to[0] - from[0]) / scale(), view().y - (to[1] - from[1]) / scale(), view().zoom);
  });
  frame.addEventListener("pointerup", (event) => pointers.delete(event.pointerId) && travelled <= 4 && change({ selection: subjectAt(event) }));
  frame.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
  frame.addEventListener("pointerleave", () => (clearTimeout(hovering), point("")));
  frame.addEventListener("wheel", (event) => {
    // A wheel that cannot zoom out any further scrolls the page.
    if (!state.view && event.deltaY > 0) return;
    event.preventDefault();
    zoomBy(Math.exp(-Math.max(-200, Math.min(200, event.deltaY * (event.deltaMode ? 30 : 1))) / (event.ctrlKey ? 100 : 400)), toPicture(event.clientX, event.clientY));
  }, { passive: false });

  function turn(way) {
    const at = state.pages.length === pages.length ? (way > 0 ? -1 : pages.length) : pages.indexOf(state.pages.at(way > 0 ? -1 : 0));
    change({ pages: pages[at + way] === undefined ? pages : [pages[at + way]], view: shifts.size ? null : state.view });
    boxes.filter((box) => box.checked).slice(0, 1).forEach((box) => ($("side").scrollTop += box.getBoundingClientRect().top - $("side").getBoundingClientRect().top - 60));
  }

  const go = (subject, step = true) => (subject[0] === "n" ? reveal(+subject.slice(1), step) : change({ selection: subject }, step));
  const step = (subjects, way) => subjects.length && go(subjects.at((subjects.indexOf(state.selection) + way) % subjects.length), false);
  const stops = book.ribbons ? groups.map((v) => `g${v}`) : inOrder.map((v) => `n${v}`);

  // The edges of the node, or the ribbons of the group, that was last selected, one after the other.
  let walked = "";
  function stepEdges() {
    if ("ng".includes(state.selection[0] || "-")) walked = state.selection;
    const { edges, ribbons = [] } = walked ? focus(walked) : { edges: book.ribbons ? [] : book.edges.keys(), ribbons: book.between.keys() };
    step([...[...ribbons].map((r) => `r${r}`), ...[...edges].filter((e) => isOn(book.edges[e].page)).map((e) => `e${e}`)], 1);
  }

  const pan = (dx, dy) => () => (look(view().x + (80 * dx) / scale(), view().y + (80 * dy) / scale(), view().zoom), change({}, false));

  /** Makes a saved picture higher, and writes the key of the pages that are switched on below it. */
  function addKey(copy, [x, y, width, height], pixels) {
    const on = boxes.filter((box) => box.checked && pages.length > 1), pixel = height / pixels, row = 18 * pixel, columns = Math.max(1, Math.floor(width / pixel / 240));
    const more = Math.ceil(on.length / columns) * row, key = make("g", { id: "key" }, copy);
    make("rect", { x, y: y + height, width, height: more, fill: "#fff" }, key);
    on.forEach((box, i) => {
      const left = x + 8 * pixel + ((i % columns) * width) / columns, top = y + height + (Math.floor(i / columns) + 0.5) * row, line = box.parentNode.querySelector("line");
      if (line) make("line", { x1: left, x2: left + 22 * pixel, y1: top, y2: top, stroke: getComputedStyle(line).stroke, "stroke-width": 3 * pixel, "stroke-dasharray": line.hasAttribute("stroke-dasharray") ? 4 * pixel : "none" }, key);
      make("text", { x: left + 28 * pixel, y: top + 4 * pixel, "font-size": 12 * pixel, "font-family": book.font, fill: "#222" }, key).textContent = box.parentNode.textContent.trim();
    });
    copy.setAttribute("viewBox", [x, y, width, height + more].join(" "));
    copy.setAttribute("height", pixels + more / pixel);
  }

  function save() {
    const copy = svg.cloneNode(true), [width, height] = state.view ? [frame.clientWidth, frame.clientHeight] : [sheet.width * scale(), sheet.height * scale()];
    copy.querySelectorAll("[data-page]").forEach((mark) => isOn(+mark.dataset.page) || mark.remove());
    ["id", "style", "tabindex", "aria-describedby"].forEach((attribute) => copy.removeAttribute(attribute));
    const size = { width, height, viewBox: [drawn.x - width / scale() / 2, drawn.y - height / scale() / 2, width / scale(), height / scale()].join(" ") };
    for (const key in size) copy.setAttribute(key, size[key]);
    addKey(copy, size.viewBox.split(" ").map(Number), height);
    const href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" }));
    Object.assign(document.createElement("a"), { href, download: "view.svg" }).click();
  }

  const actions = {
    previous: () => turn(-1), next: () => turn(1), all: () => change({ pages }),
    in: () => zoomOnSelection(ZOOM), out: () => zoomOnSelection(1 / ZOOM), fit: () => change({ view: null }, false), save,
  };
  const keys = {
    ...(pages.length > 1 && { ArrowLeft: actions.previous, ArrowRight: actions.next, a: actions.all }), "+": actions.in, "=": actions.in, "-": actions.out, 0: actions.fit,
    n: () => step(stops, 1), p: () => step(stops, -1), e: stepEdges, Escape: () => change({ selection: "" }),
  };
  const shifted = { ArrowLeft: pan(-1, 0), ArrowRight: pan(1, 0), ArrowUp: pan(0, -1), ArrowDown: pan(0, 1) };
  for (const id in actions) $(id).addEventListener("click", actions[id]);
  svg.addEventListener("keydown", (event) => {
    const action = (event.shiftKey && shifted[event.key]) || keys[event.key.length > 1 ? event.key : event.key.toLowerCase()];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  });
  boxes.forEach((box) => box.addEventListener("change", () => change({ pages: pages.filter((page, i) => boxes[i].checked) })));
  search.addEventListener("input", () => {
    const wanted = fold(search.value.trim());
    const rank = ([name, value]) => (name === wanted ? 0 : name.startsWith(wanted) || value === wanted || name + value === wanted ? 1 : name.includes(wanted) ? 2 : 3);
    const firstOfLine = (v) => !book.character.length || book.character.indexOf(book.character[v]) === v;
    const nodes = inOrder.filter((v) => rank(folded[v]) < 3 && firstOfLine(v)).sort((u, v) => rank(folded[u]) - rank(folded[v]));
    matches = wanted ? [...groups.filter((v) => folded[v][1].startsWith(wanted)).map((v) => `g${v}`), ...nodes.map((v) => `n${v}`)] : [];
    if (matches.length) go(matches[0], !state.selection);
    else change({ selection: "" }, false);
  });
  search.addEventListener("keydown", (event) => event.key === "Enter" && step(matches, 1));
  ["popstate", "hashchange", "pageshow"].forEach((name) => addEventListener(name, readAddress));
  addEventListener("resize", render);
  if (pages.length < 2) document.querySelectorAll(".turning, #pages").forEach((part) => (part.style.display = "none"));
  readAddress();
})();
