export const EXIT = { solved: 0, noSolution: 1, inputEnded: 1, refused: 2, fault: 70 } as const;
