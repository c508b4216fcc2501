export const arrayScan = {
  lesson: 'All three stop at the first hit, so where it lies matters most.',
  defaultInput: (): number[] => Array.from({ length: 1000 }, (_, i) => (i === 999 ? 1 : 0)),
  rivals: {
    for(input: number[]): boolean {
      for (let i = 0; i < input.length; i++) if (input[i] !== 0) return true;
      return false;
    },
    'for...of'(input: number[]): boolean {
      for (const value of input) if (value !== 0) return true;
      return false;
    },
    some(input: number[]): boolean {
      return input.some((value) => value !== 0);
    },
  },
};
