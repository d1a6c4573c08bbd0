// Requests to `judge ui`. The token is part of this script's own address.

export class Refused extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export function ask(name, values = {}) {
  const given = Object.entries(values).filter(([, value]) => value != null);
  return request(`${name}?${new URLSearchParams(given)}`, {});
}

export function tell(name, values) {
  return request(name, { method: "POST", body: JSON.stringify(values) });
}

async function request(path, options) {
  const reply = await fetch(new URL(`api/${path}`, import.meta.url), options);
  if (reply.ok) return reply.json();
  throw new Refused(reply.status, reply.status === 403 ? await reply.text() : (await reply.json()).error);
}
