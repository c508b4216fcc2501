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
      const text = input.repeat(COUNT);
      return flattened(text);
    },
    loop(input: string): string {
      let text = '';
      for (let i = 0; i < COUNT; i++) text += input;
      return flattened(text);
    },
    join(input: string): string {
      const text = new Array(COUNT).fill(input).join('');
      return flattened(text);
    },
    doubling(input: string): string {
      let text = '';
      for (let left = COUNT, piece = input; left > 0; left >>= 1, piece += piece) {
        if (left & 1) text += piece;
      }
      return flattened(text);
    },
    padEnd(input: string): string {
      const text = ''.padEnd(input.length * COUNT, input);
      return flattened(text);
    },
  },
};
