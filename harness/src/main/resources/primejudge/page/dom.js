// A minimal virtual DOM. patch() reuses elements, so a button is not replaced during a click and an input keeps its
// caret while results stream in. Strings become text nodes, never HTML.

const vnodeByNode = new WeakMap();
const DOM_PROPERTIES = ["value", "checked"];

/** Creates a virtual node from a selector such as "button.primary". Falsy children other than 0 are skipped. */
export function h(selector, props, ...children) {
  const [tag, ...classes] = selector.split(".");
  return { tag, props: { ...props, class: [...classes, props.class].filter(Boolean).join(" ") || null }, children };
}

/** Updates the children of a DOM element to match the virtual nodes. */
export function patch(parent, children) {
  const vnodes = children.flat(Infinity).filter((child) => child || child === 0);
  const keys = new Set(vnodes.map(keyOf));
  const reusable = new Map();
  for (const node of [...parent.childNodes]) {
    const key = vnodeByNode.has(node) && keyOf(vnodeByNode.get(node));
    if (keys.has(key)) reusable.set(key, [...(reusable.get(key) ?? []), node]);
    else node.remove();
  }
  vnodes.forEach((child, index) => {
    const node = reusable.get(keyOf(child))?.shift() ?? (child.tag ? document.createElement(child.tag) : new Text());
    if (child.tag) update(node, child);
    else if (node.data !== String(child)) node.data = child;
    vnodeByNode.set(node, child);
    if (parent.childNodes[index] !== node) parent.insertBefore(node, parent.childNodes[index] ?? null);
  });
  while (parent.childNodes.length > vnodes.length) parent.lastChild.remove();
}

function keyOf(child) {
  return child.tag ? `${child.tag} ${child.props.key ?? child.props.class?.split(" ")[0]}` : "text";
}

/** The prop `onCreate` fills an element by hand. It runs only once, so give the node a key that covers its content. */
function update(element, { props, children }) {
  const oldProps = vnodeByNode.get(element)?.props;
  if (!props.onCreate) patch(element, children);
  else if (!oldProps) props.onCreate(element);
  for (const name of Object.keys({ ...oldProps, ...props })) {
    if (name === "key" || name === "onCreate") continue;
    const value = props[name];
    // Discard the handler's result, since returning false would cancel the event.
    if (name.startsWith("on")) element[name] = (event) => void value?.(event);
    else if (name === "style") Object.assign(element.style, value);
    else if (DOM_PROPERTIES.includes(name)) {
      if (element[name] !== value) element[name] = value;
    } else if (value !== oldProps?.[name]) {
      if (value === false || value == null) element.removeAttribute(name);
      else element.setAttribute(name, value === true ? "" : value);
    }
  }
}
