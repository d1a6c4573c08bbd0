// HTTP client for `judge ui`. URLs are relative to this script's URL, which contains the access token.

export const HTTP_CONFLICT = 409;

/** An error response. A network failure rejects with the error from fetch() instead. */
export class ApiError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export function apiGet(endpoint, params = {}) {
  const entries = Object.entries(params).filter(([, value]) => value != null);
  return request(`${endpoint}?${new URLSearchParams(entries)}`, {});
}

export function apiPost(endpoint, params) {
  return request(endpoint, { method: "POST", body: JSON.stringify(params) });
}

async function request(path, options) {
  const response = await fetch(new URL(`api/${path}`, import.meta.url), options);
  if (response.ok) return response.json();
  throw new ApiError(response.status, response.status === 403 ? await response.text() : (await response.json()).error);
}
