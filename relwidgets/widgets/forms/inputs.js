// The kinds of input. Each has its nodes, `get` and `set` for its text, and `focus`.

const button = (kind, onclick, ...children) =>
  h("button", { type: "button", class: `rw-button ${kind}`, onclick }, ...children);

// Shows another widget inside a node, until the node is given a different one, or none.
async function embed(model, node, id) {
  if (node.embeds === id) return;
  node.embeds = id;
  const manager = model.widget_manager;
  const view = id && (await manager.create_view(await manager.get_model(id)));
  if (node.embeds !== id) return view?.remove();
  node.view?.remove();
  node.view = view;
  if (!view) return;
  node.append(view.el);
  view.trigger("displayed");
}

function textInput(model, part, check) {
  const { id, placeholder, unit } = part;
  const [, base, power] = unit?.match(/^([^^]*)\^(-?\w+)$/) ?? [unit, unit];
  const box = answerBox(model, { key: id, label: `Answer to ${id}`, placeholder, onEnter: check });
  return {
    box,
    field: h("div", { class: "rw-field" }, box.input, unit && h("span", {}, base, power && h("sup", {}, power))),
    preview: !part.wide && box.preview,
    get: () => box.input.value,
    set(text, reading) {
      box.input.value = text;
      box.show(reading);
    },
  };
}

function choiceInput(model, part, check) {
  let chosen = "";
  const buttons = part.options.map(({ value, html }) => {
    const text = html && fill(model, h("span", { class: "rw-prose" }), html);
    const choose = () => {
      set(value);
      check();
    };
    return button("rw-option", choose, h(html ? "b" : "span", {}, value), text);
  });
  function set(text) {
    chosen = text;
    buttons.forEach((b, i) => b.setAttribute("aria-pressed", part.options[i].value === text));
  }
  const isLong = buttons.reduce((sum, b) => sum + b.textContent.length + 5, 0) > 70;
  const group = h("div", { class: "rw-options", role: "group", "aria-label": `Answer to ${part.id}` }, buttons);
  group.classList.toggle("rw-stacked", isLong);
  return { [isLong ? "above" : "field"]: group, get: () => chosen, set };
}

// The text is the answer. A click on a block adds it to the last set there, or takes it out.
function setsInput(model, part, check) {
  const text = textInput(model, { ...part, wide: true, placeholder: "{x, y}, {x, z}" }, check);
  if (!part.diagram) return text;
  const { input } = text.box;
  const diagram = fill(model, h("div"), part.diagram);
  const blocks = [...diagram.querySelectorAll("[data-key]")];
  let isOpen = false; // whether clicks go on with the last set
  const LAST = /,?\s*\{([^{}]*)\}\s*$/;
  const last = () => (isOpen && input.value.match(LAST)?.[1].split(",").map((x) => x.trim())) || [];

  function mark() {
    for (const block of blocks) block.setAttribute("aria-pressed", last().includes(block.dataset.key));
    next.setAttribute("aria-disabled", !isOpen);
  }
  function close() {
    isOpen = false;
    mark();
  }
  function toggle(name) {
    const names = last().includes(name) ? last().filter((x) => x !== name) : [...last(), name];
    const before = (isOpen ? input.value.replace(LAST, "") : input.value).replace(/[\s,;]+$/, "");
    isOpen = names.length > 0;
    input.value = [before, isOpen && `{${names.join(", ")}}`].filter(Boolean).join(", ");
    input.scrollLeft = input.scrollWidth;
    input.dispatchEvent(new Event("change", { bubbles: true }));
    mark();
  }
  const next = button("", close, `Next ${part.noun}`);
  for (const block of blocks) {
    block.setAttribute("aria-label", `Element ${block.dataset.key}`);
    block.addEventListener("click", () => toggle(block.dataset.key));
  }
  input.addEventListener("input", close);
  mark();
  const help = h("span", {}, `Click the blocks of one ${part.noun}, then`);
  return {
    ...text,
    above: h("div", {}, diagram, h("div", { class: "rw-under" }, help, next, h("span", {}, "or type below."))),
    checked: close,
    set(...value) {
      text.set(...value);
      close();
    },
  };
}

function cellInput(model, part) {
  const code = h("code", {}, `sheet.check("${part.id}", …)`);
  const field = h("div", { class: "rw-prose rw-aside" }, "Write the function in a cell, and run ", code, ".");
  return { field, get: () => "", set() {} };
}

// Python reads the drawing from the editor itself.
function drawingInput(model, part) {
  const above = h("div", { class: "rw-sketch", role: "group", "aria-label": `Answer to ${part.id}` });
  let text = "";
  embed(model, above, part.widget);
  return { above, get: () => text, set: (value) => (text = value), how: "Press Check when your diagram is ready." };
}

const INPUTS = { drawing: drawingInput, text: textInput, choice: choiceInput, sets: setsInput, cell: cellInput };
