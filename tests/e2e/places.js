// Every kind of page and view, and what must hold on each.

import { readFileSync } from "node:fs";
import { KC, KEY } from "./app.js";

const TOUR = encodeURIComponent(readFileSync(new URL("../formats/v1/tour.txt", import.meta.url), "utf8"));
const CHAINS = ["f8", "f9", "a53-gsm", "a53-ecsd", "gea3", "kgcore"];

export const PLACES = [
  "#/kasumi",
  "#/kasumi?view=welcome",
  "#/f9?at=block.1.in&embed=1",
  "#/kasumi?at=FI3.2.nine.1&view=focus",
  `#/kasumi?key=${KEY}&input=DF1F9B251C0BF45F&decrypt=1&at=KO2.1`,
  "#/set/35.203-kasumi-4?at=pass.7.out&view=focus",
  ...CHAINS.map((chain) => `#/${chain}?view=focus&chain=whole`),
  "#/f8?at=block.11.data&view=levels",
  "#/f9?at=final/FL2.or",
  `#/a53-gsm?kc=${KC}&fn=7&burst=${"A5".repeat(19)}&at=ciphered&chain=detail`,
  `#/gea3?kc=${KC}&iov=1&sapi=3&lfn=17&oc=0&direction=1&m=900&present=1`,
  "#/kasumi?rounds=2&without=fl&s7=00:01&flip=key.17",
  "#/f8?at=block.1.data&bit=3&table=dependence",
  "#/kasumi?at=FL1.and&practice=1",
  "#/f8?key=12&count=1&bearer=1&direction=0&data=00",
  "#/learn/2/3",
  "#/learn/6/6",
  `#/tour/2?text=${TOUR}`,
  `#/tour?text=${TOUR}`,
  "#/call?system=umts&stop=air&present=1",
  "#/learn/11/3",
  "#/decipher",
  "#/lab/sboxes?stop=damage&guess=1&seed=1",
  "#/lab/two-rounds?stop=square&seed=1&present=1",
  "#/learn/9/10",
  "#/map",
  "#/class/call/2?present=1",
  "#/class/call/18",
  "#/class/cipher/10",
  "#/learn/3?handout=trainer",
  "#/learn",
  "#/teach",
  "#/check",
  "#/conformance",
  "#/worksheet?algorithm=f9",
  "#/nowhere",
];

/** Runs in the page. Once it is painted, gives what is wrong with it, if anything, and the values that it shows. */
export async function survey() {
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const all = (selector) => [...document.querySelectorAll(selector)].filter((element) => !element.closest(".easel"));
  const one = (selector) => all(selector)[0];
  const LEAST_HEIGHT = 80;
  const isDrawn = (box) => box.closest(".window, .table, .story, .call-picture, .board").clientHeight >= LEAST_HEIGHT && box.childElementCount > 0;
  const faults = {
    "the app has stopped": one(".boot"),
    "the page is empty": !one("main")?.textContent.trim(),
    "the stage is empty": one(".explorer") && !one(".waiting") && !all(".canvas :is(.drawing, .table, .story), .call-picture, .board").some(isDrawn),
    "a diagram is empty": all(".window .drawing").some((drawing) => !isDrawn(drawing)),
    "the step has no sentence": one(".stage") && !one("[data-sentence] p")?.textContent,
    "no error says why there is no run": one(".explorer .waiting") && !one(".explorer [role=alert]"),
  };
  const values = all(".explorer:not(.call-page) [data-computed]").map(({ dataset }) => `${dataset.name} ${dataset.computed}/${dataset.flipped ?? ""}`);
  const isPrivate = localStorage["kasumi-explorer"]?.includes("private=1");
  return { fault: Object.keys(faults).find((fault) => faults[fault]), link: location.hash, values: [...new Set(values)], isPrivate };
}
