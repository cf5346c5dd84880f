// Who may import whom. A row also grants all that the rows it names may import.
const SOURCE_ROWS = {
  "src/collections": [],
  "src/engine/algorithms": [],
  "src/engine/geometry": [],
  "src/engine/text": ["src/engine/algorithms", "src/engine/geometry"],
  "src/engine/tree": ["src/engine/text"],
  "src/engine/events": ["src/engine/tree"],
  "src/engine/scroll": ["src/engine/tree"],
  "src/engine/focus": ["src/engine/scroll"],
  "src/engine/layout": ["src/engine/focus"],
  "src/engine/paint": ["src/engine/layout"],
  "src/engine/runtime": ["src/engine/events", "src/engine/paint"],
  "src/solid": ["src/engine/runtime"],
  "src/theme": ["src/solid"],
  "src/softkeys": ["src/theme"],
  "src/input": ["src/softkeys"],
  "src/services": ["src/solid"],
  "src/device": ["src/services"],
  "src/hosts/run-applet": ["src/input"],
  "src/hosts/dom": ["src/hosts/run-applet"],
  "src/hosts/node": ["src/hosts/run-applet", "src/services"],
  "src/simulator": ["src/hosts/dom", "src/hosts/node"],
  "src/testing": ["src/hosts/dom", "src/hosts/node"],
  "src/tooling": ["src/hosts/node"],
  "src/index": ["src/collections", "src/hosts/dom", "src/services"],
};

export const hasRow = (unit) => Object.hasOwn(SOURCE_ROWS, unit);

/** A unit of `src`, and every unit that it may import. */
export const reachOf = (unit) => new Set([unit, ...SOURCE_ROWS[unit].flatMap((row) => [...reachOf(row)])]);

/** The engine knows nothing of Solid, the DOM or Node. */
export const isEngine = (unit) => unit.startsWith("src/engine/");
