// An exercise's form. Python holds the state; this shows it, and sends what the student does.

// Plain text in which Q_z has a subscript. Copied or read aloud, it keeps its underscore.
function withSubscripts(text) {
  const lowered = (x) => h("sub", {}, h("span", { style: "font-size: 0" }, "_"), x);
  return text.split(/(?<=(?<!\w)\p{L})_([\p{L}\d]{1,2})(?![\p{L}\d])/u).map((x, i) => (i % 2 ? lowered(x) : x));
}

function partView(model, part) {
  const send = (action, more) => model.send({ do: action, part: part.id, ...more });
  let state = {};
  let sent, waiting, pause, hasDraft = Boolean(part.draft);

  function check() {
    sent = input.get();
    input.checked?.();
    clearTimeout(pause);
    clearTimeout(waiting);
    waiting = setTimeout(() => {
      say("Waiting for Python. If it has stopped, choose Run ▸ Run All Cells and answer again.");
      model.send({ do: "repeat" });
    }, 1500);
    send("check", { text: sent }); // last, since it throws once the kernel is gone
  }
  function say(note) {
    clearTimeout(waiting);
    feedback.replaceChildren(h("span", { class: "rw-aside" }, note));
    root.dataset.status = "blank";
  }
  function showVerdict() {
    clearTimeout(waiting);
    root.dataset.status = state.status;
    feedback.classList.toggle("rw-long", (state.message + state.warning).length > 150);
    const warning = state.warning && h("span", { class: "rw-aside" }, ` ${state.warning}`);
    feedback.replaceChildren(h("b", {}, state.verdict), ...withSubscripts(` ${state.message}`), warning || "");
  }
  // A verdict is for the text that was checked, and must not seem to be for a newer one.
  function edited(event) {
    if (event && part.widget) return; // typing inside the editor
    if (event) {
      clearTimeout(pause); // a reload may come while the cursor is still in the box
      pause = setTimeout(() => root.isConnected && leftUnchecked(), 700);
    }
    if (input.get() === state.text) showVerdict();
    else if (!feedback.querySelector(".rw-unchecked")) {
      root.dataset.status = "blank";
      const note = h("span", { class: "rw-aside rw-unchecked" }, input.how ?? "Press Enter to check.");
      feedback.replaceChildren(note, state.message && h("div", { class: "rw-aside", "aria-hidden": "true" }, state.message));
    }
  }
  function leftUnchecked() {
    if (part.widget || input.get() === sent || (input.get() === state.text && !hasDraft)) return;
    hasDraft = true;
    edited();
    send("draft", { text: input.get() });
  }

  const input = INPUTS[part.kind](model, part, check);
  const feedback = h("div", { class: "rw-feedback", role: "status", "aria-live": "polite" });
  const hints = h("div", { class: "rw-prose rw-panel rw-hints", "aria-live": "polite" });
  const working = h("div", { class: "rw-prose" });
  const title = h("div", { class: "rw-label" });
  const offer = h("div", { class: "rw-row" });
  const panel = h("div", { class: "rw-panel", role: "region", tabindex: -1, "aria-label": `Solution of ${part.id}` }, title, working, offer);
  const hint = button("rw-quiet", () => state.hints_left && send("hint"), "Hint");
  const solution = button("rw-quiet", () => send("solution"), "Solution");
  const buttons = [part.kind !== "cell" && button("rw-primary", check, "Check"), part.has_hints && hint, part.has_solution && solution];
  const root = h(
    "div",
    { class: `rw-part rw-${input.preview ? "split" : input.field ? "wide" : "beside"}`, role: "group", "aria-label": `Part ${part.id}`, "data-part": part.id, oninput: edited, onchange: leftUnchecked },
    part.letter && h("b", { class: "rw-letter" }, `(${part.letter})`),
    fill(model, h("div", { class: "rw-prose" }), part.prompt),
    input.above,
    h("div", { class: "rw-answer" }, input.field, h("div", { class: "rw-row" }, buttons), input.preview, feedback),
    hints,
    panel,
  );

  function showSolution(shown) {
    const choose = (which) => () => {
      panel.focus({ preventScroll: true }); // this button is about to go
      send("solution", { which });
    };
    const cancel = () => {
      solution.focus();
      send("solution");
    };
    panel.hidden = !shown;
    solution.setAttribute("aria-expanded", Boolean(shown));
    title.textContent = shown?.title ?? "";
    fill(model, working, shown?.html ?? "");
    offer.hidden = !shown?.offer;
    const choices = [
      shown?.offer?.other && button("rw-primary", choose("other"), "Show it for other numbers"),
      button("", choose("own"), "Show mine, for no point"),
      button("rw-quiet", cancel, "Cancel"),
    ];
    offer.replaceChildren(...(shown?.offer ? choices.filter(Boolean) : []));
    if (shown && document.activeElement === solution) panel.focus({ preventScroll: true });
  }

  function update(next) {
    const old = state;
    const differs = (...names) => names.some((x) => JSON.stringify(old[x]) !== JSON.stringify(next[x]));
    state = next;
    if (differs("text") && state.text !== sent) input.set(state.text, state.reading);
    if (differs("text", "turn")) sent = undefined;
    if (differs("text", "turn", "verdict", "message", "warning")) showVerdict();
    fill(model, hints, state.hints).hidden = !state.hints;
    hint.setAttribute("aria-disabled", !state.hints_left);
    if (differs("solution")) showSolution(state.solution);
    if (part.draft && old.text === undefined) {
      input.set(part.draft.text, part.draft.reading);
      edited();
    }
  }
  return { root, update, say };
}

function render({ model, el }) {
  const root = card(model, el);
  const tools = h("div", { class: "rw-row rw-tools" });
  const tool = h("div", { class: "rw-tool" });
  let views = {};
  root.classList.add("rw-form");
  root.after(tool);

  function update() {
    const states = model.get("parts");
    for (const id in views) if (states[id]) views[id].update(states[id]);
  }
  function showTool() {
    const { label, widget } = model.get("tool");
    for (const each of tools.children) each.setAttribute("aria-expanded", each.textContent === label);
    embed(model, tool, widget);
  }
  function build() {
    const { label, name, statement, figure, parts, tools: labels } = model.get("exercise");
    tools.replaceChildren(...labels.map((x) => button("rw-quiet", () => model.send({ do: "tool", label: x }), x)));
    views = Object.fromEntries(parts.map((part) => [part.id, partView(model, part)]));
    root.setAttribute("role", "group");
    root.setAttribute("aria-label", label || `Exercise ${name}`);
    root.replaceChildren(
      label && h("div", { class: "rw-label" }, label),
      fill(model, h("div", { class: "rw-prose rw-statement" }), statement + figure),
      ...Object.values(views).map((view) => view.root),
      tools,
    );
    update();
    showTool();
  }
  model.on("change:exercise", build);
  model.on("change:parts", update);
  model.on("change:tool", showTool);
  model.on("msg:custom", (message) => message.note && views[message.part]?.say(message.note));
  build();
  return () => embed(model, tool);
}

export default { render };
