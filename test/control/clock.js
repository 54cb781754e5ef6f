/**
 * Runs `action` with the page's clock stopped at `instant`. It gets `timers`, those that are
 * pending, and `advance(ms)`, which moves the clock on and runs the timers that fall due.
 */
export async function withClock(instant, action) {
  const real = { Date, setTimeout, clearTimeout, setInterval, clearInterval };
  const timers = new Map();
  let now = Date.parse(instant);
  let lastId = 1e9;

  function start(callback, delay = 0, repeats = false) {
    timers.set(++lastId, { callback, due: now + delay, delay, repeats });
    return lastId;
  }

  const stop = (id) => void (timers.delete(id) || real.clearTimeout.call(globalThis, id));

  function advance(ms) {
    now += ms;
    for (const [id, timer] of [...timers].filter(([, { due }]) => due <= now)) {
      if (timer.repeats) timer.due = now + timer.delay;
      else timers.delete(id);
      timer.callback();
    }
  }

  Object.assign(globalThis, {
    Date: new Proxy(real.Date, {
      construct: (Date, values, type) =>
        Reflect.construct(Date, values.length ? values : [now], type),
      get: (Date, name) => (name === 'now' ? () => now : Date[name]),
    }),
    setTimeout: (callback, delay) => start(callback, delay),
    setInterval: (callback, delay) => start(callback, delay, true),
    clearTimeout: stop,
    clearInterval: stop,
  });
  try {
    await action({ advance, timers });
  } finally {
    Object.assign(globalThis, real);
  }
}
