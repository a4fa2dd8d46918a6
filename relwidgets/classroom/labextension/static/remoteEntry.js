// A JupyterLab extension small enough to need no build step: this file is the "container" that
// webpack would otherwise write.
(() => {
  // A still is painted for a white page. Inverting it and turning its hues back gives nearly the
  // colours that a live figure has on a dark one.
  const STYLE = `
    [data-jp-theme-light="false"] .jp-RenderedImage img.jp-needs-light-background {
      filter: invert(0.933) hue-rotate(180deg);
    }`;

  // A saved widget outlives its kernel and reopens as "Loading widget...". So save only the still
  // that is beside it, as `keep_stills` does on a server. JupyterLite has no server.
  const WIDGET = "application/vnd.jupyter.widget-view+json";
  const STILLS = ["image/png", "text/markdown", "text/html"];

  function saveStills(contents) {
    const save = contents.save.bind(contents);
    contents.save = (path, file) => {
      if (file?.type !== "notebook" || !file.content?.cells) return save(path, file);
      const content = JSON.parse(JSON.stringify(file.content));
      for (const { data } of content.cells.flatMap((cell) => cell.outputs ?? [])) {
        if (data && STILLS.some((kind) => kind in data)) delete data[WIDGET];
      }
      return save(path, { ...file, content });
    };
  }

  const plugin = {
    id: "relwidgets:page",
    autoStart: true,
    activate(app) {
      saveStills(app.serviceManager.contents);
      document.head.append(Object.assign(document.createElement("style"), { textContent: STYLE }));
    },
  };

  window._JUPYTERLAB ??= {};
  window._JUPYTERLAB.relwidgets = {
    init() {},
    get: async () => () => ({ __esModule: true, default: plugin }),
  };
})();
