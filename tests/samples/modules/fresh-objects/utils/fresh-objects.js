export const merge = (target, ...sources) => Object.assign(target, ...sources);

export const counter = (total) => ({ plus: (n) => (total += n) });
