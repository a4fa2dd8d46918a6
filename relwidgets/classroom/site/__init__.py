"""``relwidgets site``: the workbook as static files that run in the browser, on JupyterLite."""
