// Talks to the demo server that `npm start` runs. The page's "Saves" menu makes it slow or failing.

/** Each visit has a calendar of its own. */
export const calendarUrl = `/api/events/${Math.random().toString(36).slice(2)}`;

const queues = new Map();

/** Requests for one event are sent one at a time, so that the server gets them in the user's order. */
function send(method, event) {
  const saves = document.querySelector('#saves').value;
  const url = `${calendarUrl}/${encodeURIComponent(event.id)}?saves=${saves}`;
  const body = method === 'PUT' ? JSON.stringify(event) : undefined;
  const headers = { 'content-type': 'application/json' };
  const request = async () => {
    const response = await fetch(url, { method, headers, body }).catch(
      () => undefined,
    );
    if (response?.ok) return;
    const answer = await response?.json().catch(() => undefined);
    throw new Error(
      answer?.error ?? 'The demo server did not answer. Run npm start.',
    );
  };
  const result = (queues.get(event.id) ?? Promise.resolve()).then(
    request,
    request,
  );
  queues.set(event.id, result);
  return result;
}

export const saveEvent = (event) => send('PUT', event);

export const deleteEvent = (event) => send('DELETE', event);

export async function savedEvents(signal) {
  const response = await fetch(calendarUrl, { signal });
  if (!response.ok)
    throw new Error(`The server answered with status ${response.status}.`);
  return response.json();
}

/** Shows how a save ended in the page's `<output>`. It still rejects, for `waitUntil` to see. */
export async function report(save, { title }, success) {
  const output = document.querySelector('output');
  output.value = `Saving ${title}…`;
  try {
    await save;
    output.value = success;
  } catch (error) {
    output.value = `${error.message} ${title} was not saved.`;
    throw error;
  }
}

/** Shows a new event at once, so that its time is taken, and removes it again if its save fails. */
export function book(element, event, success) {
  const replace = (...events) => {
    element.events = [
      ...element.events.filter(({ id }) => id !== event.id),
      ...events,
    ];
  };
  replace({
    ...event,
    modifiers: 'pending',
    editable: false,
    deletable: false,
  });
  report(saveEvent(event), event, success).then(
    () => replace(event),
    () => replace(),
  );
}
