const COUNT = 1000;

// Engines join strings lazily. A regular expression needs the real characters, so it makes them pay.
function flattened(text: string): string {
  return /^./s.test(text) ? text : '';
}

export const stringRepeat = {
  lesson: 'Doubling takes log n steps, where a loop takes n.',
  defaultInput: (): string => 'abc',
  rivals: {
    repeat(input: string): string {
      return flattened(input.repeat(COUNT));
    },
    loop(input: string): string {
      let text = '';
      for (let i = 0; i < COUNT; i++) text += input;
      return flattened(text);
    },
    join(input: string): string {
      return flattened(new Array(COUNT).fill(input).join(''));
    },
    doubling(input: string): string {
      let text = '';
      for (let left = COUNT, piece = input; left > 0; left >>= 1, piece += piece) {
        if (left & 1) text += piece;
      }
      return flattened(text);
    },
    padEnd(input: string): string {
      return flattened(''.padEnd(input.length * COUNT, input));
    },
  },
};
