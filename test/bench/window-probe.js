// Runs in the page, where the benchmark's own messages cannot add to what is timed.
/* global document, HTMLCanvasElement, KeyboardEvent, MutationObserver, requestAnimationFrame */
{
  const contexts = new Set();
  let lostContexts = 0;
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...options) {
    const context = getContext.call(this, kind, ...options);
    if (context && kind.startsWith('webgl') && !contexts.has(context)) {
      contexts.add(context);
      this.addEventListener('webglcontextlost', () => lostContexts++);
    }
    return context;
  };

  const until = (holds) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => holds() && (observer.disconnect(), resolve()));
      observer.observe(document.body, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      });
    });
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const title = () => document.querySelector('h1')?.textContent;
  const isSolved = () => document.querySelector('[aria-label="Gene status"]')?.ariaBusy === 'false';
  const hasButton = (text) =>
    [...document.querySelectorAll('nav button')].find((b) => b.textContent.trim() === text);

  /** A stall is the time between two turns of a timer that is always due. */
  function startTiming() {
    const start = performance.now();
    let [last, longestStall] = [start, 0];
    const timer = setInterval(() => {
      longestStall = Math.max(longestStall, performance.now() - last);
      last = performance.now();
    });
    return () => (clearInterval(timer), { longestStall, ms: performance.now() - start });
  }

  globalThis.probe = {
    contexts: () => ({ made: contexts.size, lost: lostContexts }),

    /** When the first gene was on the screen with its answer, in milliseconds since 1970. */
    firstGene: until(isSolved).then(painted).then(Date.now),

    /** Milliseconds from each key press to the frame that shows the next gene, solved and checked for ties. */
    async switchGenes(count, key = 'ArrowDown') {
      const times = [];
      while (times.length < count) {
        const [before, start] = [title(), performance.now()];
        const shown = until(() => title() !== before && isSolved());
        const press = new KeyboardEvent('keydown', { key, bubbles: true });
        document.querySelector('[aria-label=Genes]').dispatchEvent(press);
        await shown.then(painted);
        times.push(performance.now() - start);
      }
      return times;
    },

    /** From the next key press or click, which must be a gene's first edit, to the frame with the new answer. */
    async nextEdit() {
      await new Promise((resolve) =>
        ['keydown', 'click'].forEach((type) =>
          document.addEventListener(type, resolve, { capture: true, once: true }),
        ),
      );
      const stop = startTiming();
      await until(() => !document.querySelector('[aria-label=Undo]').disabled && isSolved()).then(painted);
      return stop();
    },

    async solveAll() {
      const stop = startTiming();
      hasButton('Solve all').click();
      await until(() => hasButton('Stop'));
      const summary = document.querySelector('[aria-label="File summary"]');
      await until(() => hasButton('Solve all') && !summary.textContent.includes('unsolved')).then(painted);
      return stop();
    },
  };
}
