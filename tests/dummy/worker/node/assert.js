module.exports = function assert(condition, message = 'Assertion failed') {
  if (!condition) throw new Error(message);
};
