// Makes the children of `old` like those of `fresh`, touching only what differs. That is quicker
// than replacing them, and a hotspot keeps the keyboard's focus.
function patch(old, fresh) {
  const wanted = [...fresh.childNodes];
  wanted.forEach((node, i) => {
    const present = old.childNodes[i];
    if (!present) old.append(node);
    else if (present.isEqualNode(node)) return;
    else if (present.nodeName !== node.nodeName) present.replaceWith(node);
    else if (!node.getAttribute) present.data = node.data;
    else {
      for (const name of present.getAttributeNames()) {
        if (!node.hasAttribute(name)) present.removeAttribute(name);
      }
      for (const name of node.getAttributeNames()) {
        const value = node.getAttribute(name);
        if (present.getAttribute(name) !== value) present.setAttribute(name, value);
      }
      patch(present, node);
    }
  });
  while (old.childNodes.length > wanted.length) old.lastChild.remove();
}

function patchHtml(node, html) {
  if (node.patchedWith === html) return false;
  const next = document.createElement("template");
  next.innerHTML = node.patchedWith = html;
  patch(node, next.content);
  return true;
}
