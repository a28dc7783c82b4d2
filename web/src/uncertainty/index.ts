export type { FitDocument, UncertaintyDocument } from "./documents";
export { fitView } from "./fit";
export { uncertaintyView } from "./study";
