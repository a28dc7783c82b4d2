import { el, setChildren } from "../kit";

const root = document.querySelector("main");
if (root) setChildren(root, el("h1", {}, "Outplant"));
