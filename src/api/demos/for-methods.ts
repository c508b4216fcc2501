export const forMethods = {
  lesson: 'Caching the length rarely helps; iterators and callbacks can cost.',
  defaultInput: (): number[] => Array.from({ length: 1000 }, (_, i) => i % 100),
  rivals: {
    for(input: number[]): number {
      let sum = 0;
      for (let i = 0; i < input.length; i++) sum += input[i] as number;
      return sum;
    },
    'cached length'(input: number[]): number {
      let sum = 0;
      for (let i = 0, length = input.length; i < length; i++) sum += input[i] as number;
      return sum;
    },
    'for...of'(input: number[]): number {
      let sum = 0;
      for (const value of input) sum += value;
      return sum;
    },
    while(input: number[]): number {
      let sum = 0;
      let i = 0;
      while (i < input.length) sum += input[i++] as number;
      return sum;
    },
    forEach(input: number[]): number {
      let sum = 0;
      input.forEach((value) => {
        sum += value;
      });
      return sum;
    },
  },
};
