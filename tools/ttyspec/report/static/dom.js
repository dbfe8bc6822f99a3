// Building elements. Strings only ever become text nodes, so no data can become markup.

/** h("a.chip.wide", {href}, "text", [more]). Null, false and undefined are left out. */
function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag || "div");
  element.classList.add(...classes.filter(Boolean));
  if (children[0]?.constructor === Object) {
    for (const [name, value] of Object.entries(children.shift())) {
      if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
      else if (name === "style") Object.assign(element.style, value);
      else if (isShown(value)) element.setAttribute(name, value === true ? "" : value);
    }
  }
  return refill(element, children);
}

function refill(element, children) {
  element.replaceChildren();
  for (const child of [children].flat(Infinity)) if (isShown(child)) element.append(child);
  return element;
}

function isShown(value) {
  return value !== null && value !== undefined && value !== false;
}

function joined(items, separator = ", ") {
  return items.flatMap((item, index) => (index ? [separator, item] : [item]));
}

function counted(number, one, many = `${one}s`) {
  return `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
}

/** A Map from each key to its items, in the order of first appearance. */
function grouped(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

function capitalised(slug) {
  return slug === "libc" ? "C library" : slug[0].toUpperCase() + slug.slice(1).replaceAll("-", " ");
}

/** A <details> whose body is built when it is first opened. */
function folded(summary, body, open = false) {
  const details = h("details", { open }, h("summary", summary));
  const fill = () => {
    if (details.open && details.children.length === 1) details.append(h(".unfolded", body()));
  };
  details.addEventListener("toggle", fill);
  fill();
  return details;
}

/** A box that scrolls sideways, which the keyboard can reach. */
function scroller(label, content) {
  return h(".scroller", { role: "region", "aria-label": label, tabindex: 0 }, content);
}
