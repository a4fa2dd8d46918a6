// The practice card. Python chooses the problems; this shows the mastery, and embeds the form.

// A tile is made once and then updated, so that it keeps the keyboard's focus.
function topicTile(model, name, title, isButton) {
  const words = h("span", { class: "rw-tile-words" }, "what you need most");
  const bar = h("span", { class: "rw-meter-bar" });
  const onclick = () => model.send({ do: "topic", name });
  const root = h(
    isButton ? "button" : "div",
    isButton ? { class: "rw-button rw-tile", type: "button", onclick } : { class: "rw-tile" },
    h("b", {}, title),
    name && h("span", { class: "rw-meter" }, bar),
    words,
  );
  function update(chosen, topic) {
    if (isButton) root.setAttribute("aria-pressed", chosen === name);
    if (!topic) return;
    bar.style.width = `${topic.percent}%`;
    words.textContent = topic.words === "not begun" ? `lecture ${topic.lecture} · not begun` : `${topic.percent}% · ${topic.words}`;
    root.classList.toggle("rw-due", topic.is_due);
  }
  return { name, root, update };
}

function render({ model, el }) {
  const head = card(model, el);
  const { topics, levels, is_brief } = model.get("state");
  const tiles = [...(is_brief ? [] : [{ name: null, title: "A mix of topics" }]), ...topics].map(({ name, title }) => topicTile(model, name, title, !is_brief));
  const choices = levels.map((label, i) => button("", () => model.send({ do: "level", level: i || null }), label));
  const reason = h("div", { class: "rw-reason", role: "status", tabindex: -1, "aria-label": "Your problem" });
  const form = h("div");
  const next = button("", advance, "Next problem");
  const cheer = h("span", { role: "status" });
  const code = h("code", { title: "This line gives the same problem anywhere." });
  const foot = h("div", { class: "rw-card rw-practice-foot" }, next, cheer, code);
  let isAdvancing = false;

  function advance() {
    isAdvancing = true;
    model.send({ do: "next" });
  }
  async function update() {
    const state = model.get("state");
    tiles.forEach((tile) => tile.update(state.chosen, state.topics.find((topic) => topic.name === tile.name)));
    choices.forEach((choice, i) => choice.setAttribute("aria-pressed", i === (state.level ?? 0)));
    reason.textContent = state.reason;
    code.textContent = state.code;
    cheer.textContent = state.is_solved ? "✓ Solved." : "";
    next.classList.toggle("rw-primary", state.is_solved);
    if (form.embeds === state.form) return;
    form.style.minHeight = `${form.offsetHeight}px`; // the page keeps still while one form replaces another
    await embed(model, form, state.form);
    requestAnimationFrame(() => {
      form.style.minHeight = "";
      if (!isAdvancing) return;
      isAdvancing = false;
      reason.focus({ preventScroll: true });
      reason.scrollIntoView({ block: "nearest" });
    });
  }

  el.classList.add("rw-practice");
  head.setAttribute("role", "group");
  head.setAttribute("aria-label", "Practice");
  head.classList.toggle("rw-brief", is_brief);
  head.append(
    h("div", { class: "rw-tiles", role: "group", "aria-label": "Topics" }, tiles.map((tile) => tile.root)),
    h("div", { class: "rw-levels", role: "group", "aria-label": "Difficulty" }, h("span", {}, "Difficulty"), choices),
    reason,
  );
  head.after(form, foot);
  model.on("change:state", update);
  update();
  return () => embed(model, form);
}

export default { render };
