// Two quicksorts, because sharing one would put the comparator's call in both.
function quicksort(list: number[], low: number, high: number): number[] {
  if (low >= high) return list;
  const pivot = list[(low + high) >> 1] as number;
  let left = low;
  let right = high;
  while (left <= right) {
    while ((list[left] as number) < pivot) left++;
    while ((list[right] as number) > pivot) right--;
    if (left <= right) swap(list, left++, right--);
  }
  return quicksort(quicksort(list, low, right), left, high);
}

function quicksortBy(list: number[], low: number, high: number, compare: typeof ascending): number[] {
  if (low >= high) return list;
  const pivot = list[(low + high) >> 1] as number;
  let left = low;
  let right = high;
  while (left <= right) {
    while (compare(list[left] as number, pivot) < 0) left++;
    while (compare(list[right] as number, pivot) > 0) right--;
    if (left <= right) swap(list, left++, right--);
  }
  return quicksortBy(quicksortBy(list, low, right, compare), left, high, compare);
}

function swap(list: number[], i: number, j: number): void {
  const held = list[i] as number;
  list[i] = list[j] as number;
  list[j] = held;
}

function ascending(a: number, b: number): number {
  return a - b;
}

export const sortComparators = {
  lesson: 'The default sort compares as text: slow, and right only at equal lengths.',
  defaultInput: (): number[] => Array.from({ length: 5000 }, (_, i) => 10_000 + ((i * 7919) % 90_000)),
  // A processor learns the comparisons of one list that is sorted again and again.
  vary: true,
  // Each sorts a copy, since every call needs unsorted data.
  rivals: {
    'default sort'(input: number[]): number[] {
      return input.slice().sort();
    },
    '(a, b) => a - b'(input: number[]): number[] {
      return input.slice().sort((a, b) => a - b);
    },
    'typed array'(input: number[]): Float64Array {
      return new Float64Array(input).sort();
    },
    quicksort(input: number[]): number[] {
      return quicksort(input.slice(), 0, input.length - 1);
    },
    'quicksort(compare)'(input: number[]): number[] {
      return quicksortBy(input.slice(), 0, input.length - 1, ascending);
    },
  },
};
