export const CURRENCY = 'EUR';
export const div = 'not a tag';
export const action = (n) => n * 2;
export const format = (cents) => (cents / 100).toFixed(2);
