let segmenter: Intl.Segmenter | undefined;

export const stringCharParsing = {
  lesson: 'They agree on plain text. Only Intl.Segmenter keeps every emoji whole.',
  defaultInput: (): string => 'The quick brown fox jumps over the lazy dog. '.repeat(15),
  rivals: {
    index(input: string): string[] {
      const characters = [];
      for (let i = 0; i < input.length; i++) characters.push(input[i] as string);
      return characters;
    },
    split(input: string): string[] {
      return input.split('');
    },
    'code points'(input: string): string[] {
      const characters = [];
      for (let i = 0; i < input.length; ) {
        const character = String.fromCodePoint(input.codePointAt(i) as number);
        characters.push(character);
        i += character.length;
      }
      return characters;
    },
    spread(input: string): string[] {
      return [...input];
    },
    'Intl.Segmenter'(input: string): string[] {
      segmenter ??= new Intl.Segmenter();
      return Array.from(segmenter.segment(input), ({ segment }) => segment);
    },
  },
};
