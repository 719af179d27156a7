export interface StartingTable {
  id: string;
  label: string;
  table: string;
  seats: string;
  min?: string;
}

const PARTIES = ["Yellow", "White", "Red", "Green", "Blue", "Pink"];

function example(id: string, label: string, seats: number, votes: number[]): StartingTable {
  return {
    id,
    label,
    seats: String(seats),
    table: ["Party, Votes", ...votes.map((count, at) => `${PARTIES[at]}, ${count}`)].join("\n"),
  };
}

export const EXAMPLES: [StartingTable, ...StartingTable[]] = [
  example("five-parties", "Five parties", 21, [46000, 25100, 12210, 8350, 8340]),
  example("majority", "Five parties, one dominant", 21, [55000, 17290, 16600, 5560, 5550]),
  example("six-parties", "Six parties", 10, [47000, 16000, 15900, 12000, 6000, 3100]),
];
