export const EXIT = { solved: 0, noSolution: 1, refused: 2, fault: 70 } as const;
