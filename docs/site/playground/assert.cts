// Babel's helpers require Node's `assert`, and call what they get.
function assert(value: unknown, message = "An assertion in Babel failed."): void {
  if (!value) throw new Error(message);
}

module.exports = Object.assign(assert, { fail: (message?: string) => assert(false, message) });
