// A JupyterLab extension small enough to need no build step: this file is the "container" that
// webpack would otherwise write.
(() => {
  // A still is painted for a white page. Inverting it and turning its hues back gives nearly the
  // colours that a live figure has on a dark one.
  const STYLE = `
    [data-jp-theme-light="false"] .jp-RenderedImage img.jp-needs-light-background {
      filter: invert(0.933) hue-rotate(180deg);
    }`;

  const plugin = {
    id: "relwidgets:page",
    autoStart: true,
    activate() {
      document.head.append(Object.assign(document.createElement("style"), { textContent: STYLE }));
    },
  };

  window._JUPYTERLAB ??= {};
  window._JUPYTERLAB.relwidgets = {
    init() {},
    get: async () => () => ({ __esModule: true, default: plugin }),
  };
})();
