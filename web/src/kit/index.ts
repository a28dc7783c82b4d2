export { amountAxis, chart, nameRows, panels } from "./chart";
export { type Child, el, setChildren, svgEl } from "./dom";
export { type Cell, type Rows, save } from "./download";
export { figure } from "./figure";
export * as format from "./format";
export { type Content, type KeyFigure, keyFigures, notes, prose, section } from "./layout";
export type { LegendItem } from "./legend";
export { category, color } from "./palette";
export { type Column, table } from "./table";
