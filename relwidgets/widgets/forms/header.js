// The head of a sheet: the student's id, and a mark for each part.

let hadFocus = false; // a new id replaces the output, and this view with it

function render({ model, el }) {
  const root = card(model, el);
  const title = h("b");
  const summary = h("span", { class: "rw-summary" });
  const marks = h("div", { class: "rw-marks", role: "list", "aria-label": "Progress" });
  const note = h("div", { class: "rw-whose", role: "status" });
  let student;

  function use() {
    if (input.value.trim() === student) return;
    hadFocus = input.matches(":focus");
    model.send({ do: "student", id: input.value });
  }
  const input = h("input", {
    class: "rw-input", type: "text", "aria-label": "Student id", placeholder: "Type it, then Enter",
    autocomplete: "off", autocapitalize: "off", spellcheck: "false",
    onchange: use,
  });
  const field = h("label", {}, "Student id", input);
  root.classList.add("rw-header");
  root.append(h("div", { class: "rw-line" }, title, summary), marks, h("div", { class: "rw-line" }, field, note));

  function whose(state) {
    if (state.warning) return state.warning;
    const numbers = state.student ? `Numbers for ${state.student}.` : "These are the common numbers.";
    if (state.left_behind) return `${numbers} The answers of ${state.left_behind} are kept: type that id to see them again.`;
    if (!state.student) return `${numbers}${state.is_fixed ? "" : " Your id gives you your own."}`;
    return `${numbers}${state.is_fixed ? " To change the id, edit this cell." : ""}`;
  }
  function mark(id, status, words) {
    const label = `${id}: ${words.slice(2)}`;
    const sign = status === "blank" ? "" : words[0];
    return h("span", { role: "listitem", title: label, "aria-label": label, "data-status": status }, sign);
  }
  function update() {
    const state = model.get("state");
    title.textContent = state.title;
    summary.textContent = state.summary;
    if (student !== state.student) input.value = student = state.student;
    input.readOnly = state.is_fixed;
    field.hidden = state.is_fixed && !state.student;
    if (note.textContent !== whose(state)) note.textContent = whose(state);
    note.classList.toggle("rw-warning", Boolean(state.warning));
    const group = (parts) => {
      const name = h("small", { "aria-hidden": "true" }, Object.keys(parts)[0].replace(/[a-z]$/, ""));
      const own = Object.entries(parts).map(([id, status]) => mark(id, status, state.marks[status]));
      return h("div", { style: `flex-grow: ${own.length}` }, h("div", {}, own), name);
    };
    marks.replaceChildren(...state.exercises.map(group));
  }
  model.on("change:state", update);
  update();
  if (hadFocus) requestAnimationFrame(() => input.focus({ preventScroll: true }));
  hadFocus = false;
}

export default { render };
