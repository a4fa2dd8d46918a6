// What the forms, the tutor and the editor share. Python puts this file before each of their own.

// An element. Attributes named on… are listeners; false and undefined ones are left out.
function h(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat().filter((child) => child || child === 0));
  return node;
}

// Typesets with the page's own MathJax, as ipywidgets does, so nothing is fetched from elsewhere.
async function typeset(model, node) {
  const typesetter = model.widget_manager?._rendermime?.latexTypesetter;
  await (typesetter ? typesetter.typeset(node) : window.MathJax?.typesetPromise?.([node]));
}

// Gives a node new HTML, if it is new. MathJax measures the text around a formula, so it has to
// wait until the node is laid out.
function fill(model, node, html) {
  if (node.filledWith === html) return node;
  node.innerHTML = node.filledWith = html;
  if (/\\[([]/.test(html)) {
    const watch = new ResizeObserver(() => {
      if (!node.offsetHeight) return;
      watch.disconnect();
      typeset(model, node);
    });
    watch.observe(node);
  }
  return node;
}

// JupyterLab takes plain keys for commands (Enter edits the cell, "dd" deletes it), and listens on
// the document. This listens on the window, before it, and hands the key to the card instead:
// inside one, listen for "rw-key" in place of "keydown".
function guardKeys(event) {
  const { target, key } = event;
  if (!target.closest?.(".rw-card")) return;
  if (event.ctrlKey || event.metaKey || event.altKey || key === "Escape") return;
  if (event.shiftKey && key === "Enter" && !target.matches(".rw-input")) return;
  event.stopPropagation();
  // A copy, named "rw-key" so that JupyterLab, which may listen while capturing, passes it over.
  if (!target.dispatchEvent(new KeyboardEvent("rw-key", event))) event.preventDefault();
  else if (target.matches("svg [data-key]") && [" ", "Enter"].includes(key)) {
    event.preventDefault();
    target.dispatchEvent(new MouseEvent("click", { bubbles: true, shiftKey: event.shiftKey }));
  }
}

// The root of a widget. It shows Python's errors.
function card(model, el) {
  if (!window.rwGuardsKeys) {
    window.rwGuardsKeys = true;
    window.addEventListener("keydown", guardKeys, true);
  }
  const problem = h("div", { class: "rw-card-problem", role: "alert" });
  const root = h("div", { class: "rw-card" });
  const show = () => (problem.textContent = model.get("problem"));
  model.on("change:problem", show);
  show();
  el.classList.add("rw-holder");
  // ipywidgets marks a widget whose kernel has restarted, but anywidget removes that listener.
  model.on("comm_live_update", () => el.classList.add("jupyter-widgets-disconnected"));
  el.append(root, problem);
  return root;
}

// A box for an answer, and a line that shows how its text is read.
function answerBox(model, { key, label, placeholder, onEnter }) {
  let timer;
  const preview = h("div", { class: "rw-preview", id: `rw-${Math.random().toString(36).slice(2)}` });
  const input = h("input", {
    class: "rw-input", type: "text", "aria-label": label, "aria-describedby": preview.id, placeholder,
    autocomplete: "off", autocapitalize: "off", spellcheck: "false", maxlength: 1000,
    oninput() {
      clearTimeout(timer);
      timer = setTimeout(ask, 80);
    },
    "onrw-key"(event) {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      onEnter(input.value);
    },
  });
  const ask = () => model.send({ do: "preview", key, text: input.value });

  // The old reading stays until the new one is typeset, so that nothing flickers.
  async function show({ latex, problem }) {
    const wanted = problem ?? latex;
    if (wanted === preview.wanted) return;
    preview.wanted = wanted;
    const next = h("div", { class: problem ? "rw-unread" : "rw-read" });
    const formula = latex && `\\(\\displaystyle ${latex}\\)`;
    if (formula && preview.offsetHeight) {
      next.textContent = formula;
      next.style.cssText = "position: absolute; visibility: hidden";
      preview.append(next);
      await typeset(model, next);
      if (wanted !== preview.wanted) return next.remove();
      // A long reading shrinks, or its end, which is its value, would be cut off.
      const fit = (preview.clientWidth - 16) / next.querySelector("mjx-math")?.offsetWidth;
      next.style.cssText = fit < 1 ? `font-size: ${100 * Math.max(fit, 0.6)}%` : "";
    } else fill(model, next, h("div", {}, problem ?? formula).innerHTML);
    preview.replaceChildren(next);
  }
  model.on("msg:custom", (reply) => {
    if (reply.preview === key && reply.text === input.value) show(reply);
  });
  return { input, preview, ask, show };
}
