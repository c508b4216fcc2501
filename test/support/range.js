export const range = (length, item = (i) => i) => Array.from({ length }, (_, i) => item(i));
