/** Monaco is built from VS Code's source, and declares no types for its inner modules. */
declare module 'monaco-editor-core/esm/vs/base/common/filters.js' {
  type Scorer = (
    pattern: string,
    lowerPattern: string,
    patternStart: number,
    word: string,
    lowerWord: string,
    wordStart: number,
    options: { firstMatchCanBeWeak: boolean; boostFullMatch: boolean },
  ) => [score: number, ...matches: number[]] | undefined;
  export const fuzzyScore: Scorer;
  export const fuzzyScoreGracefulAggressive: Scorer;
}
