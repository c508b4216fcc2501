// Engines join strings lazily. A regular expression needs the real characters, so it makes them pay.
function flattened(text: string): string {
  return /^./s.test(text) ? text : '';
}

export const stringConcat = {
  lesson: '+= is lazy, so a fair race makes both sides finish the string.',
  defaultInput: (): string => 'The quick brown fox jumps over the lazy dog. '.repeat(100),
  rivals: {
    concat(input: string): string {
      let text = '';
      for (let i = 0; i < input.length; i++) text += input[i];
      return flattened(text);
    },
    join(input: string): string {
      const parts = [];
      for (let i = 0; i < input.length; i++) parts.push(input[i]);
      return flattened(parts.join(''));
    },
  },
};
