// Shows the regions that Python writes, and reports presses together with the text of the boxes.

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const REST = 600; // milliseconds without a new frame

// The hotspot that lies next in a direction; one straight ahead is preferred.
function neighbour(from, [dx, dy]) {
  const centre = (node) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  };
  const [x0, y0] = centre(from);
  const distance = (node) => {
    const [x, y] = centre(node);
    const ahead = (x - x0) * dx + (y - y0) * dy;
    return ahead > 1 ? ahead + 2 * Math.abs((x - x0) * dy + (y - y0) * dx) : Infinity;
  };
  const spots = [...from.closest("svg").querySelectorAll("[data-key]")];
  return spots.reduce((best, spot) => (distance(spot) < distance(best) ? spot : best), from);
}

function render({ model, el }) {
  const root = card(model, el);
  const boxes = new Map();
  let resting, focusTurn;

  function press(key) {
    const texts = Object.fromEntries([...boxes].map(([name, box]) => [name, box.input.value]));
    model.send({ do: "press", key, texts });
  }

  function showBox(slot, wanted) {
    const key = slot.dataset.box;
    slot.toggleAttribute("hidden", !wanted);
    if (!wanted) return delete boxes.get(key)?.turn;
    if (!boxes.has(key)) {
      const onEnter = (text) => {
        // Of two values that are checked together, the second is still to be typed.
        const { enter } = boxes.get(key);
        const waits = (box) => box.enter === enter && box.input.offsetParent && !box.input.value;
        const next = text && [...boxes.values()].find(waits);
        if (next) next.input.focus();
        else press(enter);
      };
      boxes.set(key, { ...answerBox(model, { key, onEnter }), label: h("span") });
      boxes.get(key).input.addEventListener("focus", ({ target }) => {
        if (target.value === boxes.get(key).suggested) target.select();
      });
    }
    const box = boxes.get(key);
    if (!slot.firstChild) slot.append(h("label", {}, box.label, box.input), box.preview);
    patchHtml(box.label, wanted.label);
    box.input.setAttribute("aria-label", box.label.textContent);
    box.input.placeholder = wanted.placeholder;
    box.enter = wanted.enter;
    if (box.turn !== wanted.turn) {
      box.input.value = box.suggested = wanted.text;
      box.show({ latex: "" });
      if (box.input === document.activeElement) box.input.select(); // typing replaces a suggestion
    }
    box.turn = wanted.turn;
  }

  // Nothing here asks for a size, which would make the browser lay the notebook out twice.
  function show() {
    const frame = model.get("frame");
    const focused = root.contains(document.activeElement) && document.activeElement;
    const key = focused?.dataset?.key;
    fill(model, root, frame.skeleton);
    for (const node of root.querySelectorAll("[data-region]")) {
      const isNew = patchHtml(node, frame.regions[node.dataset.region] ?? "");
      if (isNew && node.matches(".rw-log")) requestAnimationFrame(() => (node.scrollTop = node.scrollHeight));
    }
    for (const slot of root.querySelectorAll("[data-box]")) {
      showBox(slot, frame.boxes[slot.dataset.box]);
    }

    // The keyboard goes to a box that has just opened, or else stays where it was.
    const opened = frame.boxes[frame.focus];
    if (focused && opened && opened.turn !== focusTurn) {
      boxes.get(frame.focus).input.focus({ preventScroll: true });
    } else if (focused && (!focused.isConnected || focused.closest("[hidden]") || focused.dataset.key !== key)) {
      const keyed = [...root.querySelectorAll("[data-key]")];
      const same = keyed.find((node) => node.dataset.key === key);
      const spot = root.querySelector('svg [aria-label$=", chosen"]') ?? root.querySelector("svg [data-key]");
      (same ?? spot ?? keyed[0])?.focus({ preventScroll: true });
    }
    focusTurn = opened?.turn;
    clearTimeout(resting);
    if (frame.rests) resting = setTimeout(() => model.send({ do: "rest" }), REST);
  }

  root.addEventListener("click", ({ target }) => {
    const pressed = target.closest("[data-key]");
    if (!pressed) return;
    press(pressed.dataset.key);
    pressed.focus({ preventScroll: true }); // Safari does not, and JupyterLab takes it away
  });
  root.addEventListener("rw-key", (event) => {
    const { target, key } = event;
    if (target.matches("input")) return;
    const shortcuts = [...root.querySelectorAll("[aria-keyshortcuts]")];
    const meant = shortcuts.find((node) => node.ariaKeyShortcuts.toLowerCase() === key.toLowerCase());
    if (meant) press(meant.dataset.key);
    else if (ARROWS[key] && target.closest("svg")) neighbour(target, ARROWS[key]).focus();
    else return;
    event.preventDefault();
  });
  model.on("change:frame", show);
  show();
  return () => clearTimeout(resting);
}

export default { render };
