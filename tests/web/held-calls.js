// Keeps the solver's calls from their workers, so that a test can look at the page meanwhile.

/** Holds each call of these names from now on. */
export function hold(page, ...names) {
  return page.evaluate((calls) => {
    const post = Worker.prototype.postMessage;
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      const send = () => post.apply(this, message);
      if (calls.includes(message[0].argumentList?.[0]?.value)) held.push(send);
      else send();
    };
    window.releaseCalls = () => {
      Worker.prototype.postMessage = post;
      for (const send of held) send();
    };
  }, names);
}

export const release = (page) => page.evaluate(() => window.releaseCalls());

/** Runs the page's clock fast, so that a search or look-up outlasts its frame on any machine. */
export function hurry(page) {
  return page.evaluate(() => {
    const now = performance.now.bind(performance);
    performance.now = () => 100 * now();
  });
}
