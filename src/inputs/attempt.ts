/** Runs the app's callback. If it throws, the error is reported and `fallback` stands in. */
export function attempt<T>(callback: () => T, fallback?: T): T | undefined {
  try {
    return callback();
  } catch (error) {
    // Node has no `reportError`.
    (typeof reportError === 'function' ? reportError : console.error)(error);
    return fallback;
  }
}
