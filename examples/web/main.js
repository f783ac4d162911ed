// The page's text, its files and its frame loop. The Rust in `src/` locates and draws the points.

import init, { Demo } from "./pkg/page.js";

/** @param {"rate" | "engine" | "map" | "error"} id @param {string} text */
function show(id, text) {
  document.getElementById(id)?.replaceChildren(text);
}

/** @param {unknown} error */
function showError(error) {
  show("error", error instanceof Error ? error.message : String(error));
}

const [points, outlines] = document.querySelectorAll("canvas");

/** The file to load before the next frame. @type {File | undefined} */
let nextFile;
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  nextFile = event.dataTransfer?.files[0];
});
const input = document.querySelector("input");
input?.addEventListener("change", () => (nextFile = input.files?.[0]));

/** @param {Demo} demo @param {File} file */
async function load(demo, file) {
  const edges = demo.load(file.name, new Uint8Array(await file.arrayBuffer()));
  show("map", `${file.name}: ${(edges.length / 4).toLocaleString("en")} edges`);
  show("error", "");

  // Setting its size also clears a canvas.
  [outlines.width, outlines.height] = [points.width, points.height];
  const pen = /** @type {CanvasRenderingContext2D} */ (outlines.getContext("2d"));
  for (let i = 0; i < edges.length; i += 4) {
    pen.moveTo(edges[i], edges[i + 1]);
    pen.lineTo(edges[i + 2], edges[i + 3]);
  }
  pen.strokeStyle = "#ffffffb0";
  pen.stroke();
}

/**
 * Calls by which the page's test looks at the demo between two frames.
 *
 * @type {((demo: Demo) => Promise<void>)[]}
 */
export const betweenFrames = [];

async function run() {
  await init();
  const demo = await Demo.open(points);
  const island = await fetch("island.geojson");
  await load(demo, new File([await island.blob()], "island.geojson"));

  for (let frames = 1, since = performance.now(); ; frames++) {
    await new Promise(requestAnimationFrame);
    const count = await demo.frame();
    const seconds = (performance.now() - since) / 1000;
    if (seconds > 0.5) {
      show("rate", `${((frames * count) / seconds / 1e6).toFixed(1)} million points a second`);
      show("engine", `${demo.engine()} · ${count.toLocaleString("en")} points`);
      [frames, since] = [0, performance.now()];
    }
    await betweenFrames.shift()?.(demo);
    if (nextFile) {
      const file = nextFile;
      nextFile = undefined;
      await load(demo, file).catch(showError);
    }
  }
}

run().catch((error) => {
  show("rate", "Stopped");
  showError(error);
  throw error;
});
