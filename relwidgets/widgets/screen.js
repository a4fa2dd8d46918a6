// Shows each frame that Python sends, and reports clicks and keys on its hotspots.

function render({ model, el }) {
  const ended = new AbortController();
  const frame = document.createElement("div");
  const problem = document.createElement("div");
  frame.className = "rw-frame";
  problem.className = "rw-problem";
  problem.setAttribute("role", "alert");
  el.classList.add("rw-screen");
  el.append(frame, problem);

  const showFrame = () => patchHtml(frame, model.get("frame"));
  function showProblem() {
    problem.textContent = model.get("problem");
  }
  function press(event) {
    const key = event.target.dataset?.key;
    if (key === undefined || !frame.contains(event.target)) return;
    event.preventDefault();
    event.stopPropagation();
    model.send({ key });
  }
  // ipywidgets gives the controls no names, and announces a slider's position as its value.
  function announce() {
    for (const row of el.parentNode?.querySelectorAll(".rw-control") ?? []) {
      for (const control of row.querySelectorAll("[type=text], select, .noUi-handle")) {
        control.setAttribute("aria-label", row.firstChild.textContent.trim());
      }
      const value = `${row.querySelector("input")?.value} ${row.lastChild.textContent}`;
      row.querySelector(".noUi-handle")?.setAttribute("aria-valuetext", value.trim());
    }
  }

  model.on("change:frame", showFrame);
  model.on("change:problem", showProblem);
  frame.addEventListener("click", press);
  // On the window and in the capture phase, or JupyterLab takes Enter for "edit this cell".
  const onKey = (event) => {
    const plain = !(event.shiftKey || event.ctrlKey || event.metaKey || event.altKey);
    if (plain && [" ", "Enter"].includes(event.key)) press(event);
    // Some versions would take the controls' keys too, such as → for "unfold this heading".
    const isControl = plain && event.key !== "Escape" && el.parentNode?.contains(event.target);
    el.parentNode?.toggleAttribute("data-lm-suppress-shortcuts", Boolean(isControl));
    // In JupyterLite the browser does not take Enter for the end of the typing.
    if (isControl && event.key === "Enter" && event.target.matches("[type=text]")) {
      event.target.dispatchEvent(new Event("change", { bubbles: true }));
    }
  };
  // After a click on a slider, the arrow keys should move it. Some versions focus the cell.
  const onClick = ({ target }) => {
    if (!el.parentNode?.contains(target)) return;
    target.closest(".widget-slider")?.querySelector(".noUi-handle")?.focus();
  };
  window.addEventListener("click", onClick, { capture: true, signal: ended.signal });
  window.addEventListener("keydown", onKey, { capture: true, signal: ended.signal });
  document.addEventListener("focusin", ({ target }) => el.parentNode?.contains(target) && announce(), { signal: ended.signal });
  const announceSoon = () => setTimeout(announce, 150); // once the value's box has caught up
  model.on("change:frame", announceSoon);
  // The controls are built one by one, before or after this screen is put beside them.
  const built = new MutationObserver((changes) => changes.some((x) => !el.contains(x.target)) && announce());
  const placed = new ResizeObserver(() => {
    if (el.parentNode) built.observe(el.parentNode, { childList: true, subtree: true });
    announce();
  });
  placed.observe(el);
  showFrame();
  showProblem();
  return () => {
    ended.abort();
    built.disconnect();
    placed.disconnect();
  };
}

export default { render };
