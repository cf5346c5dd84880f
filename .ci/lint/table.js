// Who may import whom. A row also grants all that the rows it names may import.
const SOURCE_ROWS = {
  "src/geometry": [],
  "src/collections": [],
  "src/text": [],
  "src/tree": ["src/geometry"],
  "src/events": ["src/tree"],
  "src/focus": ["src/tree"],
  "src/layout": ["src/tree", "src/text"],
  "src/paint": ["src/tree", "src/text"],
  "src/runtime": ["src/collections", "src/events", "src/focus", "src/layout", "src/paint"],
  "src/solid": ["src/runtime"],
  "src/browser": ["src/solid"],
  "src/node": ["src/solid"],
  "src/simulator": ["src/browser", "src/node"],
  "src/testing": ["src/browser", "src/node"],
  "src/tooling": ["src/node"],
  "src/index": ["src/browser"],
};

export const hasRow = (unit) => Object.hasOwn(SOURCE_ROWS, unit);

/** A unit of `src`, and every unit that it may import. */
export const reachOf = (unit) => new Set([unit, ...SOURCE_ROWS[unit].flatMap((row) => [...reachOf(row)])]);

/** The engine knows nothing of Solid, the DOM or Node. */
export const isEngine = (unit) => reachOf("src/runtime").has(unit);
