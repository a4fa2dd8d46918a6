// A JupyterLab extension small enough to need no build step: its last lines are the "container"
// that webpack would otherwise write.
(() => {
  const WIDGET_VIEW = "application/vnd.jupyter.widget-view+json";
  const STILLS = ["image/png", "text/markdown", "text/html"];

  // A still is painted for a white page. Inverting it and turning its hues back gives nearly the
  // colours that a live figure has on a dark one.
  const STYLE = `
    [data-jp-theme-light="false"] .jp-RenderedImage img.jp-needs-light-background {
      filter: invert(0.933) hue-rotate(180deg);
    }
    .rw-site-bar {
      position: absolute; inset: 0 8px 0 auto; z-index: 10; display: flex; align-items: center; gap: 10px;
      color: var(--jp-ui-font-color1); font: var(--jp-ui-font-size1) var(--jp-ui-font-family);
    }
    .rw-site-bar button {
      padding: 2px 12px; border: 0; border-radius: 4px; font: inherit; cursor: pointer;
      background: var(--jp-brand-color1); color: var(--jp-ui-inverse-font-color1);
    }
    @media (max-width: 900px) { .rw-site-bar span { display: none; } }`;

  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

  // What launch.keep_stills does on a server: a saved widget would reopen as "Loading widget...".
  function withStills(notebook) {
    const copy = structuredClone(notebook);
    for (const { data } of copy.cells.flatMap((cell) => cell.outputs ?? [])) {
      if (data && STILLS.some((kind) => kind in data)) delete data[WIDGET_VIEW];
    }
    return copy;
  }

  function keepStills(contents) {
    const save = contents.save.bind(contents);
    contents.save = (path, model) => {
      const isNotebook = model?.type === "notebook" && model.content?.cells;
      return save(path, isNotebook ? { ...model, content: withStills(model.content) } : model);
    };
  }

  // File ▸ Download would give the file on the disk, without the answers since it was saved.
  function downloadAsShown(_, context) {
    context.download = async () => {
      const text = JSON.stringify(withStills(context.model.toJSON()), null, 1);
      const href = URL.createObjectURL(new Blob([text], { type: "application/x-ipynb+json" }));
      element("a", { href, download: context.path.split("/").pop() }).click();
    };
  }

  // A notebook's file holds each text as a list of lines. A server joins them; JupyterLite does not.
  function joinLines(contents) {
    const get = contents.get.bind(contents);
    contents.get = async (path, options) => {
      const model = await get(path, options);
      for (const { data = {} } of model.content?.cells?.flatMap((cell) => cell.outputs ?? []) ?? []) {
        for (const [kind, value] of Object.entries(data)) {
          if (Array.isArray(value) && !kind.endsWith("json")) data[kind] = value.join("");
        }
      }
      return model;
    };
  }

  async function download(app) {
    const context = app.shell.currentWidget?.context;
    if (!context) return alert("Open the notebook that you want to download.");
    await context.save();
    await context.download();
    navigator.storage?.persist?.(); // asks the browser not to clear the work when space runs short
  }

  async function asSite(app, start) {
    joinLines(app.serviceManager.contents);
    const isLink = new URLSearchParams(location.search).has("path");
    await app.restored;
    const bar = element("div", { className: "rw-site-bar" });
    bar.append(
      element("span", { textContent: "Your work is kept in this browser only." }),
      element("button", {
        textContent: "Download",
        title: "Save this notebook and download it, to hand in or to keep",
        onclick: () => download(app),
      }),
    );
    document.getElementById("jp-top-panel").append(bar);
    // A reload comes back to this tab's notebook; a new visit begins on the start page.
    const key = `relwidgets:${location.pathname}`;
    const remember = () => sessionStorage.setItem(key, app.shell.currentWidget?.context?.path ?? start);
    const last = sessionStorage.getItem(key) ?? start;
    window.addEventListener("pagehide", remember);
    if (isLink) return;
    const path = await app.serviceManager.contents.get(last).then(() => last, () => start);
    await app.commands.execute("docmanager:open", { path });
  }

  function activate(app) {
    keepStills(app.serviceManager.contents);
    app.docRegistry.addWidgetExtension("Notebook", { createNew: downloadAsShown });
    document.head.append(element("style", { textContent: STYLE }));
    const config = JSON.parse(document.getElementById("jupyter-config-data").textContent);
    if (config.relwidgetsStart) asSite(app, config.relwidgetsStart);
  }

  const plugin = { id: "relwidgets:page", autoStart: true, activate };
  window._JUPYTERLAB ??= {};
  window._JUPYTERLAB.relwidgets = {
    init() {},
    get: async () => () => ({ __esModule: true, default: plugin }),
  };
})();
