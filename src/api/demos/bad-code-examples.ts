function mean(numbers: number[]): number {
  return numbers.reduce((sum, value) => sum + value, 0) / numbers.length;
}

export const badCodeExamples = {
  lesson: 'Work that gives the same answer every time belongs outside the loop.',
  defaultInput: (): number[] => Array.from({ length: 500 }, (_, i) => (i * 37) % 101),
  // A processor learns which items of one list pass the filter.
  vary: true,
  rivals: {
    'mean inside the loop'(input: number[]): number[] {
      return input.filter((value) => value > mean(input));
    },
    'mean once'(input: number[]): number[] {
      const threshold = mean(input);
      return input.filter((value) => value > threshold);
    },
  },
};
