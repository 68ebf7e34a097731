// Joins the playground's controls to the library. Every object, rank, message and picture comes from the Java classes
// Playground and View, which TeaVM compiles.
/* global Stage, address */
(() => {
  const OPENING_LINK = "#order=natural&n=7&rank=238";
  const EXAMPLES = { trees: "(())() or (ab)(cd)", permutations: "3 1 2", combinations: "1 3 4" };
  const MESSAGES = ["message", "paste-message", "naming-message", "path-message"];
  const PIXELS_PER_LABEL = 22;
  const LONGEST_ROTATION = 450;

  const library = new Playground();
  const part = (name) => document.getElementById(`pg-${name}`);
  const playground = document.getElementById("playground");
  const stage = new Stage(
    part("stage"),
    (child, parent) => library.view().rotationOf(child, parent),
    (child) => jump(library.rotate(child)),
  );
  const cells = { notations: new Map(), ranks: new Map(), statistics: new Map() };
  let kind = null;
  let labelChoice = null;
  let player = null;
  let shownLink = "";
  let rankIsTyped = false;

  const labelled = () => labelChoice ?? (library.view().size() + 1) * PIXELS_PER_LABEL <= part("stage").offsetWidth;

  function addRow(table, name, heading) {
    const row = part(table).tBodies[0].insertRow();
    row.dataset.name = name;
    row.appendChild(Object.assign(document.createElement("th"), { scope: "row" })).append(heading);
    cells[table].set(name, row.insertCell().appendChild(document.createElement("div")));
  }

  function listOrders() {
    const view = library.view();
    for (const [label, orders] of Map.groupBy(view.orders(), (order) => view.kindOf(order))) {
      const group = part("order").appendChild(Object.assign(document.createElement("optgroup"), { label }));
      group.append(...orders.map((order) => new Option(order)));
    }
  }

  /** Fits the fields and tables to trees, permutations or combinations. */
  function furnish() {
    const view = library.view();
    kind = view.kindOf(view.order());
    playground.dataset.kind = kind;
    for (const [table, rows] of Object.entries(cells)) {
      rows.clear();
      part(table).tBodies[0].replaceChildren();
    }
    for (const order of view.orders().filter((name) => view.kindOf(name) === kind)) {
      const button = Object.assign(document.createElement("button"), { textContent: order, title: view.summaryOf(order) });
      button.addEventListener("click", () => jump(library.chooseOrder(order)));
      addRow("ranks", order, button);
    }
    for (const notation of view.notations()) addRow("notations", notation, notation);
    for (const statistic of view.statistics()) addRow("statistics", statistic, statistic);
    part("statistics").hidden = cells.statistics.size === 0;
    part("in").replaceChildren(new Option("by its look", ""), ...view.notations().map((name) => new Option(name)));
    [part("size").min, part("size").max] = view.sizes();
    part("unit").textContent = view.unit();
    part("prompt").textContent = `Paste a ${kind.slice(0, -1)}`;
    part("text").placeholder = EXAMPLES[kind];
  }

  function render(turned) {
    const view = library.view();
    const order = view.order();
    if (kind !== view.kindOf(order)) furnish();
    const measurements = view.measurements();
    [...cells.statistics.values()].forEach((cell, i) => (cell.textContent = measurements[i]));
    for (const [name, cell] of cells.notations) cell.textContent = view.writtenIn(name);
    for (const [name, cell] of cells.ranks) {
      cell.textContent = view.rankIn(name);
      cell.closest("tr").setAttribute("aria-current", name === order);
    }
    const rank = cells.ranks.get(order).textContent;
    const count = view.count();
    part("order").value = order;
    part("size").value = view.size();
    part("rank").value = rank;
    rankIsTyped = false;
    part("count").textContent = count.length > 15
      ? `(the count has ${count.length} digits)`
      : `(from 0; ${BigInt(count).toLocaleString("en")} ${count === "1" ? kind.slice(0, -1) : kind})`;
    Object.assign(part("slider"), { max: view.lastNotch(), value: view.notch() });
    part("slider").setAttribute("aria-valuetext", `rank ${rank}`);
    // A disabled button would drop the keyboard's focus.
    part("previous").setAttribute("aria-disabled", !view.hasPrevious());
    part("next").setAttribute("aria-disabled", !view.hasNext());
    part("note").textContent = view.note();
    part("doubt").textContent = library.doubt();
    part("companions").innerHTML = view.companions();
    // Whether labels fit depends on the room that the companions leave.
    part("labels").checked = labelled();
    part("change").innerHTML = view.change();
    part("change").scrollTop = part("change").querySelector(".changes")?.offsetTop ?? 0;
    if (document.activeElement !== part("names")) part("names").value = view.names().join(", ");
    part("leave").hidden = !view.goal();
    if (!player) part("status").textContent = `Rank ${rank}: ${view.writtenIn(view.notations()[0])}`;
    const milliseconds = player ? Math.min(LONGEST_ROTATION, 0.7 * part("pace").value) : LONGEST_ROTATION;
    stage.show(view.figure(labelled()), labelled() || kind !== "trees", turned, milliseconds);
    // A long value scrolls in its cell, which the keyboard must then reach.
    for (const cell of [...cells.notations.values(), ...cells.ranks.values()]) {
      cell.tabIndex = cell.scrollHeight > cell.clientHeight + 1 ? 0 : -1;
    }
  }

  function say(text, where) {
    for (const message of MESSAGES) part(message).textContent = message === where ? text : "";
  }

  /** Shows the outcome of a move: the new position, or the message with which the library refused. */
  function show(refusal, message = "message", isNewPlace = false) {
    say(refusal, message);
    if (refusal) return;
    // Back must find what was shown, though the address may have named only a section.
    if (isNewPlace && !location.hash.includes("=")) address.write(shownLink);
    render([...library.turnedEdge()]);
    shownLink = link();
    address.write(shownLink, isNewPlace);
  }

  /** Shows a step, which Back does not undo. */
  function act(refusal, message) {
    pause();
    show(refusal, message);
  }

  /** Shows a move to somewhere else, which Back undoes. */
  function jump(refusal, message) {
    pause();
    show(refusal, message, true);
  }

  /** Shows what a form below the picture has done. On a phone that is off the screen, perhaps behind the keyboard. */
  function present(refusal, message) {
    jump(refusal, message);
    if (refusal) return;
    const top = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop);
    const first = part("doubt").textContent ? part("doubt") : part("stage");
    const bottom = () => part("note").getBoundingClientRect().bottom;
    if (first.getBoundingClientRect().top >= top && bottom() <= visualViewport.height) return;
    part("stage").focus({ preventScroll: true });
    playground.scrollIntoView({ block: "start" });
    if (bottom() > innerHeight) scrollBy(0, Math.min(bottom() - innerHeight, first.getBoundingClientRect().top - top));
  }

  function link() {
    const view = library.view();
    const labels = labelChoice === null ? "" : `&labels=${labelChoice ? "inorder" : "none"}`;
    const path = view.goal() && `&to=${view.goal()}&step=${view.notch()}`;
    const names = view.names().length ? `&names=${view.names().map(encodeURIComponent).join(",")}` : "";
    return `#order=${view.order()}&n=${view.size()}&rank=${view.linkedRank()}${path}${names}${labels}`;
  }

  /** Splits before it decodes, since a name may hold a comma. */
  function linkedNames() {
    const list = location.hash.match(/[#&]names=([^&]+)/)?.[1].split(",") ?? [];
    return list.map((name) => new URLSearchParams(`name=${name}`).get("name"));
  }

  function typedNames() {
    const text = part("names").value.trim();
    return text ? text.split(",").map((name) => name.trim()) : [];
  }

  /** Shows what the address names, and returns the section that it names, if any. */
  function followLink() {
    const fields = new URLSearchParams((location.hash.includes("=") ? location.hash : OPENING_LINK).slice(1));
    const values = ["order", "n", "rank", "seed", "tree", "in"].map((name) => fields.get(name) ?? "");
    pause();
    labelChoice = fields.has("labels") ? fields.get("labels").toLowerCase() !== "none" : null;
    let refusal = library.open(...values);
    if (!refusal && fields.has("names")) refusal = library.rename(linkedNames());
    if (!refusal && fields.has("to")) {
      const step = parseInt(fields.get("step")) || 0;
      refusal = library.findPath(fields.get("to"), fields.get("in") ?? "") || library.slide(Math.min(step, library.view().lastNotch()));
    }
    render([]);
    part("goal").value = library.view().goal();
    say(refusal && `The link cannot be followed: ${refusal}`, "message");
    shownLink = link();
    return fields.has("section") ? document.getElementById(fields.get("section")) : null;
  }

  function pause() {
    clearTimeout(player);
    player = null;
    part("play").textContent = "Play";
  }

  function play() {
    if (player) return pause();
    part("play").textContent = "Pause";
    const advance = (refusal) => {
      player = setTimeout(() => advance(library.next()), part("pace").value);
      show(refusal);
      if (!library.view().hasNext()) pause();
    };
    advance(library.view().hasNext() ? library.next() : library.slide(0));
  }

  const randomSeed = () => String(crypto.getRandomValues(new BigInt64Array(1))[0]);

  /** The goal is read in the notation chosen for pasting, unless it is in parentheses as the page itself writes it. */
  function playPath() {
    const typed = part("goal").value.trim();
    const goal = typed || library.randomGoal(randomSeed());
    const refusal = library.findPath(goal, /^[()]*$/.test(goal) ? "parens" : part("in").value);
    present(refusal, "path-message");
    if (refusal || !library.view().hasNext()) return;
    part("play").focus({ preventScroll: true });
    play();
  }

  function save(extension, type, text) {
    const href = URL.createObjectURL(new Blob([text], { type }));
    Object.assign(document.createElement("a"), { href, download: `tree.${extension}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  const buttons = {
    first: () => jump(library.slide(0)),
    previous: () => act(library.previous()),
    next: () => act(library.next()),
    last: () => jump(library.slide(library.view().lastNotch())),
    random: () => jump(library.random(randomSeed())),
    play,
    leave: () => act(library.leavePath()),
    svg: () => save("svg", "image/svg+xml", library.view().svg(labelled())),
    tikz: () => save("tex", "application/x-tex", library.view().tikz(labelled())),
  };
  const keys = { ArrowLeft: "previous", ArrowRight: "next", Home: "first", End: "last", p: "play", r: "random" };

  function pressKey(event) {
    const button = keys[event.key.length === 1 ? event.key.toLowerCase() : event.key];
    const typing = event.target.matches("input, select");
    // Elsewhere on the page, Home and End still scroll.
    const ours = event.target.closest("#playground") || (event.target === document.body && !/Home|End/.test(event.key));
    if (!button || !ours || typing || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    buttons[button]();
  }

  /** Changes the size or the order. A rank that has been typed stays in its field, and waits for Go. */
  function prepare(refusal) {
    const typed = rankIsTyped && part("rank").value;
    jump(refusal);
    if (!typed) return;
    part("rank").value = typed;
    rankIsTyped = true;
  }

  const hasSize = () => Number(part("size").value || NaN) === library.view().size();

  function resize() {
    if (!hasSize()) prepare(library.resize(part("size").value));
  }

  function go() {
    resize();
    if (hasSize()) jump(library.jump(part("rank").value));
  }

  function onSubmit(form, action) {
    part(form).addEventListener("submit", (event) => {
      event.preventDefault();
      action();
    });
  }

  listOrders();
  for (const [name, action] of Object.entries(buttons)) part(name).addEventListener("click", action);
  part("order").addEventListener("change", () => prepare(library.chooseOrder(part("order").value)));
  part("size").addEventListener("change", resize);
  part("rank").addEventListener("input", () => (rankIsTyped = true));
  part("slider").addEventListener("input", () => act(library.slide(part("slider").valueAsNumber)));
  for (const field of ["size", "rank"]) part(field).addEventListener("focus", pause);
  part("labels").addEventListener("change", () => {
    labelChoice = part("labels").checked;
    render([]);
    shownLink = link();
    address.write(shownLink);
  });
  onSubmit("place", go);
  onSubmit("paste", () => present(library.paste(part("text").value, part("in").value), "paste-message"));
  onSubmit("naming", () => present(library.rename(typedNames()), "naming-message"));
  onSubmit("path", playPath);
  addEventListener("keydown", pressKey);
  addEventListener("hashchange", () => {
    if (!location.hash || location.hash.includes("=")) {
      (followLink() ?? playground).scrollIntoView({ block: "start" });
    } else if (shownLink !== OPENING_LINK) {
      // A fragment without a value is the anchor of a heading, and on its own would lose what is shown.
      address.write(`${shownLink}&section=${location.hash.slice(1)}`);
    }
  });
  followLink()?.scrollIntoView({ block: "start" });
})();
