export const font = '-apple-system, BlinkMacSystemFont, "Segoe UI", "Liberation Sans", Arial, sans-serif';

export const color = {
  ink: "#17272f",
  muted: "#55656d",
  rule: "#d9e0e2",
  /** Data that is only context. */
  faint: "#aebbc0",
  /** The one series of a plain chart. */
  accent: "#14647f",
  /** A band or range round the accent. */
  tint: "#bcdae3",
  /** What the reader should look at: the choice, the threshold. */
  highlight: "#b8480b",
} as const;

// Okabe and Ito's colours, then Paul Tol's: both sets were made to be told apart with any colour vision.
const categories = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#332288", "#999933", "#882255", "#44aa99"];

export const categoryCount = categories.length;

export const category = (index: number): string => categories[index % categories.length] ?? color.accent;
