interface Section {
  label: string;
  /** Its main pages, by name. The first is where the navigation leads. */
  pages: Record<string, string>;
}

/** The navigation. A reader can hold seven entries in mind, so there are no more. */
export const SECTIONS = {
  history: { label: "Censuses", pages: { history: "Census by census", states: "State by state" } },
  elections: { label: "Elections", pages: { elections: "Every election" } },
  congress: { label: "Congress", pages: { congresses: "Who held the House", "roll-calls": "Close votes" } },
  "what-if": { label: "What if?", pages: { "what-if": "One rule through history" } },
  methods: {
    label: "How it works",
    pages: { how: "Step by step", methods: "Methods", lab: "Your table", glossary: "Glossary" },
  },
  stories: { label: "Stories", pages: { cases: "Every story" } },
  teach: { label: "Teach", pages: { teach: "Lessons and course sites", "worksheet-1790": "Worksheets" } },
} as const satisfies Record<string, Section>;

export type SectionId = keyof typeof SECTIONS;
