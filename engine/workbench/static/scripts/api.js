// Calls to the server. Each is a job, which is asked after until it ends.

export const address = (path) => new URL(`../../${path}`, import.meta.url);
export const connection = new EventTarget();

/** The server's objection, with problems that each have a message, a place and a hint. */
export class Refusal extends Error {
  constructor(problems, kind = "") {
    super(problems[0].message);
    Object.assign(this, { problems, kind });
  }
}

/** The work was cancelled or superseded, or the server has gone. None of these needs a message of its own. */
export class Stopped extends Error {}

// Requests can overtake each other, so each says which page sent it, and in what turn.
const page = crypto.randomUUID();
let turns = 0;

export async function send(path, body, signal) {
  const headers = { "Tariff-Turn": `${page} ${++turns}` };
  const response = await fetch(address(path), { method: "POST", headers, body, signal }).catch(() => null);
  const text = await response?.text().catch(() => undefined); // The server can also go in the middle of an answer.
  if (signal?.aborted) throw new Stopped();
  const reached = text !== undefined && response.status !== 403;
  connection.dispatchEvent(new Event(reached ? "found" : "lost"));
  if (!reached) throw new Stopped();
  const answer = JSON.parse(text);
  if (answer.problems) throw new Refusal(answer.problems, answer.kind);
  if (answer.cancelled) throw new Stopped();
  return answer;
}

/** `watch` hears {doing, share, cancel} while the work lasts, and then null. */
export async function call(name, details = {}, watch = () => {}) {
  try {
    let answer = await send(`api/${name}`, JSON.stringify(details));
    while (answer.job) {
      const { job } = answer;
      watch({ ...answer, cancel: () => send(`cancel/${job}`) });
      answer = await send(`job/${job}`);
    }
    return answer.result;
  } finally {
    watch(null);
  }
}

/** A `call` for how things stand. An answer that comes after a newer one gives way to it. */
export function current(name) {
  let count = 0;
  let newest = { own: 0 };
  return async () => {
    const own = ++count;
    const answer = await call(name);
    if (own > newest.own) newest = { own, answer };
    return newest.answer;
  };
}

/** A `call` whose answer is dropped if it has been made again meanwhile. */
export function latest() {
  let count = 0;
  return async (...details) => {
    const own = ++count;
    const outcome = call(...details);
    await outcome.catch(() => {});
    if (own !== count) throw new Stopped();
    return outcome;
  };
}
