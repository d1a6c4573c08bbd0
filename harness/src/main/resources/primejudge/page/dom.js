// Each view describes its elements, and patch() changes only what differs. So a button is not replaced in the middle
// of a click, and a box keeps its cursor while results stream in. Strings always become text.

const described = new WeakMap();
const PROPERTIES = ["value", "checked"];

/** An element such as "button.primary". A child that is false, null or empty is left out. */
export function h(selector, props, ...children) {
  const [tag, ...classes] = selector.split(".");
  return { tag, props: { ...props, class: [...classes, props.class].filter(Boolean).join(" ") || null }, children };
}

export function patch(parent, children) {
  const wanted = children.flat(Infinity).filter((child) => child || child === 0);
  const identities = new Set(wanted.map(identityOf));
  const spare = new Map();
  for (const node of [...parent.childNodes]) {
    const identity = described.has(node) && identityOf(described.get(node));
    if (identities.has(identity)) spare.set(identity, [...(spare.get(identity) ?? []), node]);
    else node.remove();
  }
  wanted.forEach((child, index) => {
    const node = spare.get(identityOf(child))?.shift() ?? (child.tag ? document.createElement(child.tag) : new Text());
    if (child.tag) update(node, child);
    else if (node.data !== String(child)) node.data = child;
    described.set(node, child);
    if (parent.childNodes[index] !== node) parent.insertBefore(node, parent.childNodes[index] ?? null);
  });
  while (parent.childNodes.length > wanted.length) parent.lastChild.remove();
}

function identityOf(child) {
  return child.tag ? `${child.tag} ${child.props.key ?? child.props.class?.split(" ")[0]}` : "text";
}

/** The prop "fill" is for content that is not described: it is called once, so it goes with a key. */
function update(element, { props, children }) {
  const before = described.get(element)?.props;
  if (!props.fill) patch(element, children);
  else if (!before) props.fill(element);
  for (const name of Object.keys({ ...before, ...props })) {
    const value = props[name];
    // A handler that returns false would cancel its event.
    if (name.startsWith("on")) element[name] = (event) => void value?.(event);
    else if (name === "style") Object.assign(element.style, value);
    else if (PROPERTIES.includes(name)) {
      if (element[name] !== value) element[name] = value;
    } else if (name !== "key" && name !== "fill" && value !== before?.[name]) {
      if (value === false || value == null) element.removeAttribute(name);
      else element.setAttribute(name, value === true ? "" : value);
    }
  }
}
